import { failedAnswer, rowsOf, type Answer, type Cell } from './answer';
import { decodeColumns, decodeRows } from './row-set';
import { ThriftConnection, ttypes, type Calls, type ConnectionOptions } from './thrift-connection';

export { ThriftConnection, ttypes };

export interface ClientOptions extends ConnectionOptions {
  /** Sent with OpenSession, such as `{ 'use:database': 'sales' }`. */
  readonly configuration?: Record<string, string>;
}

const FETCH_ROWS = 10_000;
const { INITIALIZED_STATE, PENDING_STATE, RUNNING_STATE, FINISHED_STATE } = ttypes.TOperationState;

function isError({ status }: any): boolean {
  return status.statusCode >= ttypes.TStatusCode.ERROR_STATUS;
}

function failureOf({ errorMessage, sqlState }: any): Answer {
  return failedAnswer(errorMessage ?? '', sqlState ?? undefined);
}

/** One HiveServer2 session, on Firesteel or on Spark. */
export class ThriftClient {
  static async connect(options: ClientOptions): Promise<ThriftClient> {
    return ThriftClient.over(await ThriftConnection.open(options), options);
  }

  static async over(connection: Calls, options: Partial<ClientOptions> = {}): Promise<ThriftClient> {
    const opened = await connection.call('OpenSession', {
      client_protocol: ttypes.TProtocolVersion.HIVE_CLI_SERVICE_PROTOCOL_V10,
      username: options.user ?? 'tester',
      configuration: options.configuration,
    });
    if (!isError(opened)) return new ThriftClient(connection, opened.sessionHandle);
    connection.close();
    throw new Error(opened.status.errorMessage);
  }

  private constructor(
    readonly connection: Calls,
    readonly sessionHandle: any,
  ) {}

  /** Any call, with this session's handle filled in. It gives the response whatever its status. */
  call(method: string, fields: object = {}): Promise<any> {
    return this.connection.call(method, { sessionHandle: this.sessionHandle, ...fields });
  }

  /** Columns and rows, or the error class. `fields` go into the request, such as `{ runAsync: true }`. */
  async query(sql: string, fields: { runAsync?: boolean; [name: string]: unknown } = {}): Promise<Answer> {
    const started = await this.call('ExecuteStatement', { statement: sql, runAsync: false, ...fields });
    return this.answerTo(started, fields.runAsync);
  }

  /** The rows of a statement. Throws if it fails. */
  async rows(sql: string): Promise<Cell[][]> {
    return rowsOf(await this.query(sql), sql);
  }

  /** The answer to a call such as GetTables. */
  async metadata(method: string, fields: object = {}): Promise<Answer> {
    return this.answerTo(await this.call(method, fields));
  }

  /** Polls until the operation has ended, and gives its last status. */
  async waitFor(operationHandle: any): Promise<any> {
    for (;;) {
      const response = await this.call('GetOperationStatus', { operationHandle });
      const isActive = [INITIALIZED_STATE, PENDING_STATE, RUNNING_STATE].includes(response.operationState);
      if (isError(response) || !isActive) return response;
    }
  }

  /** Everything that a finished operation has left to give. */
  async fetchAll(operationHandle: any): Promise<Answer> {
    const described = await this.call('GetResultSetMetadata', { operationHandle });
    if (isError(described)) return failureOf(described.status);
    const request = { operationHandle, orientation: ttypes.TFetchOrientation.FETCH_NEXT, maxRows: FETCH_ROWS };
    const rows: Cell[][] = [];
    for (;;) {
      const fetched = await this.call('FetchResults', request);
      if (isError(fetched)) return failureOf(fetched.status);
      const batch = decodeRows(fetched.results);
      if (batch.length === 0) return { columns: decodeColumns(described.schema), rows };
      rows.push(...batch);
    }
  }

  async close(): Promise<void> {
    // The test may have stopped the server already.
    await this.call('CloseSession').catch(() => undefined);
    this.connection.close();
  }

  private async answerTo(started: any, isAsync = false): Promise<Answer> {
    if (isError(started)) return failureOf(started.status);
    const { operationHandle } = started;
    try {
      if (isAsync) {
        const ended = await this.waitFor(operationHandle);
        if (ended.operationState !== FINISHED_STATE) return failureOf(isError(ended) ? ended.status : ended);
      }
      return operationHandle.hasResultSet ? await this.fetchAll(operationHandle) : { columns: [], rows: [] };
    } finally {
      await this.call('CloseOperation', { operationHandle });
    }
  }
}
