import type { Socket } from 'node:net';
import { TRANSPORT_MODE, USE_TLS } from '../../engine/settings/definitions/server';
import type { Log } from '../log';
import { SASL_START, saslRefusal } from './sasl-framing';
import type { Service } from './service';
import { addressOf, hangUp, hangUpWithHttp, writeParts } from './sockets';

export type Transport = 'binary' | 'http';

/** Wraps a socket in TLS. */
export type Encryption = (socket: Socket) => Socket;

export interface Doorway {
  readonly transport: Transport;
  readonly encrypt?: Encryption;
  readonly service: Service;
  readonly log: Log;
  serve(socket: Socket): void;
}

type Speech = 'sasl' | 'raw' | 'http' | 'tls' | 'unknown';

const THRIFT_START = 0x80;
const TLS_START = 0x16;
/** The fatal alert `handshake_failure`. TLS has no way to give a reason. */
const TLS_REFUSAL = Buffer.of(0x15, 3, 3, 0, 2, 2, 40);

const SPEECH_NAMES: Readonly<Record<Speech, string>> = {
  sasl: 'binary Thrift',
  raw: 'binary Thrift',
  http: 'HTTP',
  tls: 'TLS',
  unknown: 'an unknown protocol',
};

const ADVICE: Readonly<Record<Transport, string>> = {
  binary: `binary Thrift. Connect without transportMode=http, or see the server's ${TRANSPORT_MODE.key}.`,
  http: `Thrift over HTTP. Connect with transportMode=http and httpPath, or see the server's ${TRANSPORT_MODE.key}.`,
};

/** Lets in a client that speaks what the port takes, and tells any other why not, in its own protocol. */
export function admit(socket: Socket, doorway: Doorway): void {
  const { transport, encrypt } = doorway;
  onFirstByte(socket, (byte) => {
    const speech = speechOf(byte);
    const refuse = (advice: string): void =>
      turnAway(socket, speech, `The client speaks ${SPEECH_NAMES[speech]}, but this port takes ${advice}`, doorway);
    if (encrypt) {
      if (speech === 'tls') admit(encrypt(socket), { ...doorway, encrypt: undefined });
      else refuse('only TLS. Connect with ssl=true or https.');
    } else if (speech === 'tls') {
      refuse(`no TLS. Connect without ssl=true or https, or start the server with ${USE_TLS.key}=true.`);
    } else if (transport === 'http' ? speech === 'http' : speech === 'sasl' || speech === 'raw') {
      doorway.serve(socket);
      socket.resume();
    } else {
      refuse(ADVICE[transport]);
    }
  });
}

/** Leaves the socket paused, with all its bytes still to be read. */
function onFirstByte(socket: Socket, look: (byte: number) => void): void {
  socket.on('error', () => socket.destroy());
  socket.once('data', (chunk: Buffer) => {
    socket.pause().unshift(chunk);
    look(chunk[0]);
  });
}

function speechOf(firstByte: number): Speech {
  if (firstByte === SASL_START) return 'sasl';
  if (firstByte === THRIFT_START) return 'raw';
  if (firstByte === TLS_START) return 'tls';
  return /[A-Z]/.test(String.fromCharCode(firstByte)) ? 'http' : 'unknown';
}

function turnAway(socket: Socket, speech: Speech, reason: string, { service, log }: Doorway): void {
  log.warn(`Closing the connection from ${addressOf(socket)}: ${reason}`);
  if (speech === 'http') return hangUpWithHttp(socket, '400 Wrong Transport', reason);
  if (speech === 'sasl') writeParts(socket, saslRefusal(reason));
  else if (speech === 'raw') writeParts(socket, service.refusal(reason));
  else if (speech === 'tls') socket.write(TLS_REFUSAL);
  hangUp(socket);
}
