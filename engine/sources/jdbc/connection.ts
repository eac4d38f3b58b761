import { SqlError } from '../../errors/sql-error';
import { canceled } from '../../runtime/explain-error';
import type { QueryRunner } from '../../runtime/query-runner';
import type { Address } from './address';
import type { Cells, Dialect, Driver, Parameter, RemoteColumn, Run } from './dialect';
import type { JdbcOptions } from './options';

/** One JDBC table, for one statement. */
export interface Remote {
  readonly address: Address;
  readonly dialect: Dialect;
  readonly options: JdbcOptions;
  readonly runner: QueryRunner;
}

type Stage = 'DURING_OUTPUT_SCHEMA_RESOLUTION' | 'DURING_QUERY_EXECUTION';

/** The driver's error is not kept as a cause, since it can hold the connection's settings. */
function explained(error: unknown, { address, dialect }: Remote, stage: Stage | 'CONNECTION'): SqlError {
  if (error instanceof SqlError) return error;
  const cause: NodeJS.ErrnoException = error instanceof Error ? error : new Error(String(error));
  const message = address.secrets.reduce(
    (text, secret) => text.replaceAll(secret, '*********'),
    cause.message || String(cause.code),
  );
  const detail = `${dialect.name}: ${message.replace(/\.?$/, '.')}`;
  if (stage === 'CONNECTION') return new SqlError('FAILED_JDBC.CONNECTION', detail);
  if (dialect.isSyntaxError(cause)) return new SqlError(`JDBC_EXTERNAL_ENGINE_SYNTAX_ERROR.${stage}`, detail);
  return new SqlError('FAILED_JDBC.UNCLASSIFIED', detail);
}

/** Gives up on `work` when the signal fires or the time is over. The caller then stops the work itself. */
function abandonable<T>(work: Promise<T>, signal: AbortSignal | undefined, seconds: number): Promise<T> {
  return new Promise((resolve, reject) => {
    const onAbort = (): void => reject(canceled(signal));
    const onTimeout = (): void => reject(new Error(`no answer within the queryTimeout of ${seconds} s`));
    const timer = seconds > 0 ? setTimeout(onTimeout, seconds * 1000) : undefined;
    signal?.addEventListener('abort', onAbort);
    if (signal?.aborted) onAbort();
    void work.then(resolve, reject).finally(() => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', onAbort);
    });
  });
}

/** A driver whose calls can be cancelled, and reject only with a SqlError that holds no password. */
export class Connection {
  private isBusy = false;
  private isInterruptible = true;

  private constructor(
    private readonly driver: Driver,
    private readonly remote: Remote,
    private readonly signal?: AbortSignal,
  ) {}

  static async open(remote: Remote, signal: AbortSignal | undefined, mayCreate: boolean = false): Promise<Connection> {
    const connecting = remote.dialect.connect(remote.address, mayCreate);
    const driver = await abandonable(connecting, signal, 0).catch((error: unknown) => {
      connecting.then((late) => late.close(false)).catch(() => undefined);
      throw explained(error, remote, 'CONNECTION');
    });
    const connection = new Connection(driver, remote, signal);
    const script = remote.options.sessionInitStatement;
    try {
      if (script) await connection.call(() => driver.runScript(script));
      return connection;
    } catch (error) {
      await connection.close();
      throw error;
    }
  }

  readonly run: Run = (text, parameters) => this.call((driver) => driver.run(text, parameters));

  async call<T>(action: (driver: Driver) => Promise<T>, stage: Stage = 'DURING_QUERY_EXECUTION'): Promise<T> {
    const signal = this.isInterruptible ? this.signal : undefined;
    if (signal?.aborted) throw canceled(signal);
    try {
      this.isBusy = true;
      const work = action(this.driver).finally(() => (this.isBusy = false));
      return await abandonable(work, signal, this.isInterruptible ? this.remote.options.timeoutSeconds : 0);
    } catch (error) {
      throw explained(error, this.remote, stage);
    }
  }

  describe(): Promise<RemoteColumn[]> {
    const { options } = this.remote;
    return this.call((driver) => driver.describe(options.relation, options), 'DURING_OUTPUT_SCHEMA_RESOLUTION');
  }

  async *batches(text: string, parameters: readonly Parameter[]): AsyncGenerator<Cells[]> {
    const source = this.driver.batches(text, parameters, this.remote.options.fetchSize)[Symbol.asyncIterator]();
    for (;;) {
      const next = await this.call(() => source.next());
      if (next.done) return;
      yield next.value;
    }
  }

  /** From here on a cancel is too late: it would report a failure for rows that may be stored. */
  passPointOfNoReturn(): void {
    if (this.signal?.aborted) throw canceled(this.signal);
    this.isInterruptible = false;
  }

  close(): Promise<void> {
    return this.driver.close(this.isBusy);
  }
}

/** A connection inside a transaction in which the database refuses every change. */
export async function openForReading(remote: Remote, signal: AbortSignal | undefined): Promise<Connection> {
  const connection = await Connection.open(remote, signal);
  try {
    await connection.call((driver) => driver.beginRead());
    return connection;
  } catch (error) {
    await connection.close();
    throw error;
  }
}
