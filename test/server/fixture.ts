import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'chai';
import type { Cell } from '../support/answer';
import { decodeRows } from '../support/row-set';
import { ServerProcess, type ServerOptions } from '../support/server-process';
import { ttypes, type ThriftClient } from '../support/thrift-client';

export const { SUCCESS_STATUS, ERROR_STATUS } = ttypes.TStatusCode;

/** Runs for hours unless it is stopped. */
export const ENDLESS_QUERY = 'SELECT max(id % 7) FROM range(100000000000000)';

export interface Fixture {
  server: ServerProcess;
  client: ThriftClient;
}

/** One server for the enclosing `describe`, and a new session for each of its tests. */
export function useServer(options?: ServerOptions): Fixture {
  const fixture = {} as Fixture;
  before(async () => (fixture.server = await ServerProcess.start(options)));
  beforeEach(async () => (fixture.client = await fixture.server.connect()));
  afterEach(() => fixture.client.close());
  after(() => fixture.server.stop());
  return fixture;
}

/** Starts a statement without waiting for it, and gives its handle. */
export async function submit(client: ThriftClient, statement: string, fields: object = {}): Promise<any> {
  const { status, operationHandle } = await client.call('ExecuteStatement', { statement, runAsync: true, ...fields });
  expect(status.statusCode, status.errorMessage).to.equal(SUCCESS_STATUS);
  return operationHandle;
}

/** A FetchResults response, with its rows decoded. */
export async function fetchPage(
  client: ThriftClient,
  operationHandle: any,
  maxRows: number,
  fields: object = {},
): Promise<any> {
  const response = await client.call('FetchResults', { operationHandle, orientation: 0, maxRows, ...fields });
  const rows: Cell[][] | undefined = response.results ? decodeRows(response.results) : undefined;
  return { ...response, rows };
}

/** The first match in a server's output, once it is there. */
export async function logged(server: ServerProcess, pattern: RegExp): Promise<RegExpExecArray> {
  for (let attempt = 0; attempt < 1500 && !pattern.test(server.output); attempt++) await sleep(20);
  expect(server.output).to.match(pattern);
  return pattern.exec(server.output)!;
}

/** Settings for both transports. `httpPortOf` finds the port that HTTP took. */
export const BOTH_TRANSPORTS = { 'hive.server2.transport.mode': 'all', 'hive.server2.thrift.http.port': '0' };

export async function httpPortOf(server: ServerProcess): Promise<number> {
  return Number((await logged(server, /:(\d+)\/default;transportMode=http/))[1]);
}
