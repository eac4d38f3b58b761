import type { OutgoingHttpHeaders } from 'node:http';

/** Why a request gets an HTTP error instead of a Thrift reply. The message is the response's body. */
export class HttpRefusal extends Error {
  constructor(
    readonly status: number,
    reason: string,
    readonly headers: OutgoingHttpHeaders = {},
  ) {
    super(reason);
  }
}
