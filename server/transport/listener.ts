import { once } from 'node:events';
import { createServer, type AddressInfo, type Socket } from 'node:net';
import { messageOf, type Log } from '../log';

export interface Address {
  readonly host: string;
  readonly port: number;
}

export interface Listener {
  readonly port: number;
  /** Stops listening and drops every connection. */
  close(): Promise<void>;
}

const KEEP_ALIVE_MS = 60_000;

const LISTEN_FAILURES: Readonly<Record<string, string | undefined>> = {
  EADDRINUSE: 'the port is in use',
  EACCES: 'this user may not use the port',
  EADDRNOTAVAIL: 'the address does not belong to this machine',
  ENOTFOUND: 'the host name is unknown',
};

export async function listen({ host, port }: Address, accept: (socket: Socket) => void, log: Log): Promise<Listener> {
  const sockets = new Set<Socket>();
  const server = createServer({ noDelay: true, keepAlive: true, keepAliveInitialDelay: KEEP_ALIVE_MS }, (socket) => {
    sockets.add(socket);
    socket.on('close', () => sockets.delete(socket));
    accept(socket);
  });
  try {
    // Node may resolve `localhost` to ::1, where Java's clients do not look.
    await once(server.listen(port, host === 'localhost' ? '127.0.0.1' : host), 'listening');
  } catch (cause) {
    const reason = LISTEN_FAILURES[(cause as NodeJS.ErrnoException).code ?? ''] ?? messageOf(cause);
    throw new Error(`Cannot listen on ${host}:${port}: ${reason}.`, { cause });
  }
  server.on('error', (error) => log.error('Cannot accept a connection:', error));
  return {
    port: (server.address() as AddressInfo).port,
    async close() {
      const closed = once(server.close(), 'close');
      for (const socket of sockets) socket.destroy();
      await closed;
    },
  };
}
