// Thrift's binary protocol by hand, for messages that no generated client would send.
import type { Socket } from 'node:net';

export const TYPE = { byte: 3, i32: 8, string: 11, struct: 12, list: 15 };
export const STOP = Buffer.of(0);

export function i32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeInt32BE(value);
  return bytes;
}

export function sized(content: string | Buffer): Buffer {
  return Buffer.concat([i32(Buffer.byteLength(content)), Buffer.from(content)]);
}

export function field(type: number, id: number, ...value: Buffer[]): Buffer {
  return Buffer.concat([Buffer.of(type, id >> 8, id & 0xff), ...value]);
}

export function callMessage(name: string, ...fields: Buffer[]): Buffer {
  return Buffer.concat([Buffer.of(0x80, 1, 0, 1), sized(name), i32(7), ...fields, STOP]);
}

export function saslMessage(status: number, payload: string): Buffer {
  return Buffer.concat([Buffer.of(status), sized(payload)]);
}

/** What arrives until `isEnough` says so or the server ends the connection, one character for each byte. */
export function received(socket: Socket, isEnough: (text: string) => boolean = () => false): Promise<string> {
  return new Promise((resolve, reject) => {
    let text = '';
    const onData = (data: Buffer) => {
      text += data.toString('latin1');
      if (isEnough(text)) finish();
    };
    const finish = () => {
      socket.off('data', onData).off('end', finish);
      resolve(text);
    };
    socket.on('data', onData).once('end', finish).once('error', reject);
  });
}
