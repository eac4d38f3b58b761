import type { Parts } from './service';

/** The layer between a socket's bytes and Thrift's. */
export interface Framing {
  /** The client's name, once it is known. */
  readonly user?: string;
  /** Passes on the Thrift bytes in a chunk from the socket. Throws a SqlError on bad bytes. */
  unwrap(chunk: Buffer, onPayload: (payload: Buffer) => void): void;
  wrap(message: Parts): Parts;
  /** How to refuse a client that cannot read Thrift messages yet. */
  refuseNegotiation?(reason: string): Parts | undefined;
}

/** What clients call NOSASL. */
export const UNFRAMED: Framing = {
  unwrap: (chunk, onPayload) => onPayload(chunk),
  wrap: (message) => message,
};
