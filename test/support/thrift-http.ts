import * as http from 'node:http';
import * as https from 'node:https';
import { buffer } from 'node:stream/consumers';
import * as thrift from 'thrift';
import * as TCLIService from '../../thrift-idl/generated/TCLIService';
import { ttypes, type Calls } from './thrift-connection';

export interface HttpOptions {
  readonly port: number;
  readonly path?: string;
  readonly method?: string;
  readonly headers?: http.OutgoingHttpHeaders;
  /** Connects with TLS, and trusts this PEM certificate. */
  readonly certificate?: string;
}

export interface HttpReply {
  readonly status?: number;
  readonly headers: http.IncomingHttpHeaders;
  readonly body: Buffer;
  readonly reusedConnection: boolean;
}

export function basic(user: string): http.OutgoingHttpHeaders {
  return { Authorization: `Basic ${Buffer.from(`${user}:x`).toString('base64')}` };
}

/** Thrift over HTTP on loopback, with a connection that is kept alive. */
export class ThriftHttp implements Calls {
  lastReply?: HttpReply;
  private readonly agent: http.Agent;

  constructor(private readonly options: HttpOptions) {
    const { certificate: ca } = options;
    this.agent = ca ? new https.Agent({ keepAlive: true, ca }) : new http.Agent({ keepAlive: true });
  }

  post(body: Buffer, overrides: Partial<HttpOptions> = {}): Promise<HttpReply> {
    const { port, path = '/cliservice', method = 'POST', certificate, ...rest } = { ...this.options, ...overrides };
    const headers = { 'Content-Type': 'application/x-thrift', ...rest.headers };
    return new Promise((resolve, reject) => {
      const request = (certificate ? https : http).request({
        host: '127.0.0.1',
        port,
        path,
        method,
        headers,
        agent: this.agent,
      });
      request.on('error', reject).on('response', (response) => {
        const head = { status: response.statusCode, headers: response.headers, reusedConnection: request.reusedSocket };
        buffer(response).then((bytes) => resolve((this.lastReply = { ...head, body: bytes })), reject);
      });
      request.end(body);
    });
  }

  call(method: string, fields: object): Promise<any> {
    return new Promise((resolve, reject) => {
      const exchange = async (message?: Buffer): Promise<void> => {
        const { status, body } = await this.post(message!);
        if (status !== 200) throw new Error(`HTTP ${status}: ${body}`);
        const input = new thrift.TBinaryProtocol(new thrift.TFramedTransport(body));
        const { mtype, rseqid } = input.readMessageBegin();
        client[`recv_${method}`](input, mtype, rseqid);
      };
      const output = new thrift.TBufferedTransport(undefined, (message) => void exchange(message).catch(reject));
      const client = new (TCLIService as any).Client(output, thrift.TBinaryProtocol);
      client[method](new ttypes[`T${method}Req`](fields)).then(resolve, reject);
    });
  }

  close(): void {
    this.agent.destroy();
  }
}
