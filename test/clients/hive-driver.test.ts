import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect } from 'chai';
import { startClientServer, TRANSPORTS, type ClientServer, type Transport } from './support/client-server';
import { installNodePackages } from './support/install';
import { HIVE_DRIVER } from './support/versions';

type Row = Record<string, unknown>;

// The parts of the driver that are used here. It is installed at run time, so its own types are out of reach.
interface Operation {
  cancel(): Promise<unknown>;
  status(): Promise<{ operationState: number }>;
  close(): Promise<unknown>;
}

interface Session {
  executeStatement(sql: string, options?: { runAsync: boolean }): Promise<Operation>;
  getTables(request: { schemaName: string }): Promise<Operation>;
  close(): Promise<unknown>;
}

interface Client {
  connect(address: object, connection: object, authentication: object): Promise<unknown>;
  openSession(request: object): Promise<Session>;
  close(): void;
}

interface Utils {
  waitUntilReady(operation: Operation, progress: boolean): Promise<unknown>;
  fetchAll(operation: Operation): Promise<unknown>;
  getResult(operation: Operation): { getValue(): Row[] };
}

interface Driver {
  readonly thrift: { TCLIService: object; TCLIService_types: object };
  readonly connections: Record<'TcpConnection' | 'HttpConnection', new () => object>;
  readonly auth: Record<'PlainTcpAuthentication' | 'PlainHttpAuthentication', new (login: object) => object>;
  readonly HiveClient: new (service: object, types: object) => Client;
  readonly HiveUtils: new (types: object) => Utils;
}

const PROTOCOL_V10 = 9;
const CANCELED_STATE = 3;
const LOGIN = { username: 'tester', password: 'x' };

describe('hive-driver', () => {
  let server: ClientServer;
  let driver: Driver;
  before(async () => {
    driver = createRequire(__filename)(join(await installNodePackages('hive-driver', HIVE_DRIVER), 'hive-driver'));
    server = await startClientServer();
  });
  after(() => server.process.stop());

  async function connect(transport: Transport): Promise<Client> {
    const { thrift, connections, auth } = driver;
    const client = new driver.HiveClient(thrift.TCLIService, thrift.TCLIService_types);
    const address = { host: '127.0.0.1', port: server.ports[transport], options: { path: '/cliservice' } };
    await (transport === 'http'
      ? client.connect(address, new connections.HttpConnection(), new auth.PlainHttpAuthentication(LOGIN))
      : client.connect(
          { ...address, options: {} },
          new connections.TcpConnection(),
          new auth.PlainTcpAuthentication(LOGIN),
        ));
    return client;
  }

  async function rowsOf(starting: Promise<Operation>): Promise<Row[]> {
    const [operation, utils] = [await starting, new driver.HiveUtils(driver.thrift.TCLIService_types)];
    await utils.waitUntilReady(operation, false);
    await utils.fetchAll(operation);
    await operation.close();
    return utils.getResult(operation).getValue();
  }

  for (const transport of TRANSPORTS) {
    describe(transport, () => {
      let client: Client;
      let session: Session;
      const rows = (sql: string): Promise<Row[]> => rowsOf(session.executeStatement(sql));
      before(async () => {
        client = await connect(transport);
        session = await client.openSession({ client_protocol: PROTOCOL_V10 });
      });
      after(async () => {
        await session.close();
        client.close();
      });

      it('reads every type, and NULL in each', async () => {
        const [values, nulls] = await rows('SELECT * EXCEPT (id) FROM shop.kinds ORDER BY id');
        // The driver makes a double of a DECIMAL, and Infinity of a BIGINT from 2^53 on.
        expect(Object.values(values)).to.deep.equal([
          ...[true, -128, 32767, -2147483648, Infinity, 0.1, 1.5e300, Number('12345678901234567890.125'), 'é😀'],
          ...[Buffer.from([0, 255]), '2024-02-29', '2024-02-29 01:02:03.456789', [1, null], { k: 1 }, { a: 1, b: 'x' }],
        ]);
        expect(Object.values(nulls)).to.deep.equal(Object.values(values).map(() => null));
      });

      it('reads many rows, and metadata', async () => {
        expect(await rows('SELECT id FROM range(250)')).to.have.length(250);
        const tables = await rowsOf(session.getTables({ schemaName: 'shop' }));
        expect(tables.map((table) => table.TABLE_NAME)).to.deep.equal(['kinds', 'orders', 'totals']);
      });

      it('sees an error and a cancel', async () => {
        const failure = await rows('SELECT * FROM nowhere').catch((error: Error) => error.message);
        expect(failure).to.include('[TABLE_OR_VIEW_NOT_FOUND]');
        const endless = 'SELECT max(hash(id)) FROM range(1000000000000)';
        const operation = await session.executeStatement(endless, { runAsync: true });
        await operation.cancel();
        expect((await operation.status()).operationState).to.equal(CANCELED_STATE);
      });

      it('keeps quotes, dates and number keys only with firesteel.results.nestedAsJson', async () => {
        const query = `SELECT array('a"b') AS a, map(1, DATE'2024-02-29') AS m`;
        expect(await rows(query)).to.deep.equal([{ a: [], m: {} }]);
        await rows('SET firesteel.results.nestedAsJson = true');
        expect(await rows(query)).to.deep.equal([{ a: ['a"b'], m: { 1: '2024-02-29' } }]);
      });
    });
  }
});
