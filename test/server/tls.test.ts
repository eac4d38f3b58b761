import { expect } from 'chai';
import { HTTP_COOKIES, HTTP_ENDPOINT, TLS_CERTIFICATE, TLS_KEY } from '../../engine/settings/definitions/server';
import { Settings } from '../../engine/settings/settings';
import { Log } from '../../server/log';
import { loadEncryption } from '../../server/transport/tls';
import { ServerProcess } from '../support/server-process';
import { loopbackCertificate } from '../support/thrift-certificate';
import { ThriftClient } from '../support/thrift-client';
import { basic, ThriftHttp } from '../support/thrift-http';
import { BOTH_TRANSPORTS, httpPortOf } from './fixture';

describe('TLS', () => {
  const { certificate, conf } = loopbackCertificate();
  const path = '/sql/main';
  let server: ServerProcess;
  let port: number;
  before(async () => {
    server = await ServerProcess.start({
      conf: { ...conf, ...BOTH_TRANSPORTS, [HTTP_ENDPOINT.key]: `${path}/`, [HTTP_COOKIES.key]: 'false' },
    });
    port = await httpPortOf(server);
  });
  after(() => server.stop());

  const clients = {
    SASL: () => server.connect({ certificate }),
    'raw Thrift': () => server.connect({ certificate, transport: 'raw' }),
    HTTP: () => ThriftClient.over(new ThriftHttp({ port, path, certificate })),
  };
  for (const [name, connect] of Object.entries(clients)) {
    it(`carries ${name}`, async () => {
      const client = await connect();
      const text = 'abcdefg'.repeat(50_000);
      expect(await client.rows(`SELECT '${text}' AS text`)).to.deep.equal([[text]]);
      await client.close();
    });
  }

  it('reads a first request that spans many records, and sets no cookie if told not to', async () => {
    const connection = new ThriftHttp({ port, path, certificate, headers: basic('ann') });
    const text = Array.from({ length: 50_000 }, (_, index) => index).join();
    const client = await ThriftClient.over(connection, { configuration: { long: text } });
    expect(await client.rows('SET long')).to.deep.equal([['long', text]]);
    expect(connection.lastReply?.headers).to.not.have.property('set-cookie');
  });

  it('shows in the JDBC URLs', () => {
    expect(server.output).to.include(`:${server.port}/default;ssl=true and `).and.include('httpPath=sql/main;ssl=true');
  });

  it('tells a client without it', async () => {
    expect(await server.connect().catch(String)).to.include('this port takes only TLS');
    expect(await ThriftClient.over(new ThriftHttp({ port, path })).catch(String)).to.include(
      'this port takes only TLS',
    );
  });

  it('goes on after a client that does not trust the certificate', async () => {
    const refusal = await server.connect({ certificate: loopbackCertificate().certificate }).catch(String);
    expect(refusal).to.match(/self.signed|signature/);
    expect(await (await clients.HTTP()).rows('SELECT 1')).to.deep.equal([[1]]);
  });

  const mistakes: [string, Record<string, string>, string][] = [
    ['no certificate', { [TLS_CERTIFICATE.key]: '' }, `needs a PEM file in ${TLS_CERTIFICATE.key}`],
    ['a missing file', { [TLS_KEY.key]: 'absent.pem' }, `Cannot read the file in ${TLS_KEY.key}`],
    ['a file that is not PEM', { [TLS_KEY.key]: __filename }, 'must be a PEM certificate'],
    ["another certificate's key", { [TLS_KEY.key]: loopbackCertificate().conf[TLS_KEY.key] }, 'mismatch'],
  ];
  for (const [what, changes, reason] of mistakes) {
    it(`does not start with ${what}`, async () => {
      const settings = new Settings(new Map(Object.entries({ ...conf, ...changes })));
      expect(await loadEncryption(settings, server.directory, new Log()).catch(String)).to.include(reason);
    });
  }
});
