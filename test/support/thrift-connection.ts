import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { connect as connectTls } from 'node:tls';
import * as thrift from 'thrift';
import * as TCLIService from '../../thrift-idl/generated/TCLIService';
import * as generatedTypes from '../../thrift-idl/generated/TCLIService_types';

/** The protocol's structs and enums, by name. */
export const ttypes: any = generatedTypes;

export interface ConnectionOptions {
  readonly port: number;
  /** SASL PLAIN unless this says `raw`. */
  readonly transport?: 'sasl' | 'raw';
  readonly user?: string;
  readonly password?: string;
  /** Connects with TLS, and trusts this PEM certificate. */
  readonly certificate?: string;
}

const SASL = { start: 1, ok: 2, complete: 5 };
const SASL_HEADER_BYTES = 5;

function saslMessage(status: number, payload: string): Buffer {
  const message = Buffer.concat([Buffer.alloc(SASL_HEADER_BYTES), Buffer.from(payload)]);
  message.writeUInt8(status);
  message.writeUInt32BE(message.length - SASL_HEADER_BYTES, 1);
  return message;
}

function logIn(socket: Socket, user: string, password: string): Promise<void> {
  return new Promise((resolve, reject) => {
    let reply = Buffer.alloc(0);
    const receive = (data: Buffer) => {
      reply = Buffer.concat([reply, data]);
      if (reply.length < SASL_HEADER_BYTES || reply.length < SASL_HEADER_BYTES + reply.readUInt32BE(1)) return;
      socket.off('data', receive);
      if (reply[0] === SASL.complete) return resolve();
      socket.destroy();
      reject(new Error(`The server refused the login: ${reply.subarray(SASL_HEADER_BYTES)}`));
    };
    socket.on('data', receive).once('error', reject);
    socket.once('close', () => reject(new Error('The server closed the connection during the login.')));
    socket.write(Buffer.concat([saslMessage(SASL.start, 'PLAIN'), saslMessage(SASL.ok, `\0${user}\0${password}`)]));
  });
}

/** A loopback socket that is ready for Thrift messages. */
export async function openSocket(options: ConnectionOptions): Promise<Socket> {
  const address = { host: '127.0.0.1', port: options.port };
  const socket = options.certificate ? connectTls({ ...address, ca: options.certificate }) : connect(address);
  await once(socket.setNoDelay(), options.certificate ? 'secureConnect' : 'connect');
  if (options.transport !== 'raw') await logIn(socket, options.user ?? 'tester', options.password ?? 'x');
  return socket;
}

/** HiveServer2's calls as they are, with no session and no checks. */
export interface Calls {
  /** `call('GetInfo', fields)` sends a TGetInfoReq. It gives the response whatever its status. */
  call(method: string, fields: object): Promise<any>;
  close(): void;
}

export class ThriftConnection implements Calls {
  private readonly service: any;
  private readonly waiting = new Set<(error: Error) => void>();
  private failure?: Error;

  static async open(options: ConnectionOptions): Promise<ThriftConnection> {
    return new ThriftConnection(await openSocket(options), options);
  }

  private constructor(
    readonly socket: Socket,
    options: ConnectionOptions,
  ) {
    // After the login, SASL PLAIN frames its messages exactly as the framed transport does.
    const transport = options.transport === 'raw' ? thrift.TBufferedTransport : thrift.TFramedTransport;
    const connection: any = new thrift.Connection(socket, { transport, protocol: thrift.TBinaryProtocol });
    connection.connected = true;
    connection.on('error', (error: Error) => this.fail(error));
    socket.on('close', () => this.fail(new Error('The connection is closed.')));
    this.service = thrift.createClient(TCLIService as any, connection);
  }

  call(method: string, fields: object): Promise<any> {
    return new Promise((resolve, reject) => {
      if (this.failure) return reject(this.failure);
      this.waiting.add(reject);
      this.service[method](new ttypes[`T${method}Req`](fields))
        .then(resolve, reject)
        .finally(() => this.waiting.delete(reject));
    });
  }

  close(): void {
    this.socket.destroy();
  }

  private fail(error: Error): void {
    this.failure ??= error;
    for (const reject of this.waiting) reject(this.failure);
    this.waiting.clear();
  }
}
