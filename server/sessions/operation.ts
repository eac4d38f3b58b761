import { SqlError } from '../../engine/errors/sql-error';
import type { Result } from '../../engine/runtime/result';
import type { Field } from '../../engine/types/data-type';
import type { Log } from '../log';
import { reportError } from '../report-error';
import { handleName, newHandle } from './handle';
import { OperationLog } from './operation-log';
import type { RowReader } from './row-reader';
import { outcomeLine, startLine } from './statement-log';
import { TimeAllowance } from './time-allowance';

export interface Work {
  run(signal: AbortSignal, log: (line: string) => void): Promise<Result>;
  read(result: Result): RowReader;
  /** The text for the logs. A metadata call has none, and is not logged. */
  readonly statement?: string;
  /** For `run` and the fetches together. 0 is no limit. */
  readonly timeoutSeconds?: number;
}

/** `finished` means that rows can be fetched; the query may still be producing them. */
export interface Finished {
  readonly kind: 'finished';
  readonly endedAt: number;
  readonly columns: readonly Field[];
  readonly affectedRows?: number;
  readonly rows: RowReader;
}

export interface Unsuccessful {
  readonly kind: 'failed' | 'canceled' | 'timed-out';
  readonly endedAt: number;
  readonly error: SqlError;
}

export type OperationState = { readonly kind: 'running' } | Finished | Unsuccessful;

/** One error for every close, since making one takes a stack trace. */
const CLOSED = new SqlError('QUERY_CANCELED', 'The operation was closed.');

/** One statement or metadata call, from its start until the client closes it. */
export class Operation {
  readonly handle = newHandle();
  readonly log = new OperationLog();
  readonly startedAt = Date.now();
  /** Resolves when the state is no longer `running`. */
  readonly ended: Promise<void>;
  private current: OperationState = { kind: 'running' };
  private interruption?: Pick<Unsuccessful, 'kind' | 'error'>;
  private readonly abortion = new AbortController();
  private fetchCount = 0;
  private readonly waiters = new Set<() => void>();

  constructor(
    private readonly work: Work,
    private readonly serverLog: Log,
  ) {
    this.ended = this.run();
  }

  get state(): OperationState {
    return this.current;
  }

  get isBusy(): boolean {
    return this.current.kind === 'running' || this.fetchCount > 0;
  }

  /** Resolves when the operation ends, or after the time. */
  waitAtMost(milliseconds: number): Promise<void> {
    if (this.current.kind !== 'running') return Promise.resolve();
    return new Promise((resolve) => {
      const wake = (): void => {
        clearTimeout(timer);
        this.waiters.delete(wake);
        resolve();
      };
      const timer = setTimeout(wake, milliseconds);
      this.waiters.add(wake);
    });
  }

  /** Waits for the result, and rejects if there is none. */
  async outcome(): Promise<Finished> {
    await this.ended;
    const state = this.current as Finished | Unsuccessful;
    if (state.kind !== 'finished') throw state.error;
    return state;
  }

  cancel(): void {
    this.interrupt('canceled', new SqlError('QUERY_CANCELED', 'The statement was canceled.'));
  }

  close(): void {
    this.interrupt('canceled', CLOSED);
  }

  private async run(): Promise<void> {
    const { work } = this;
    const allowance = new TimeAllowance(1000 * (work.timeoutSeconds || Infinity), () => this.timeOut());
    if (work.statement !== undefined) this.record(startLine(handleName(this.handle), work.statement));
    try {
      const result = await allowance.spendOn(() => work.run(this.abortion.signal, (line) => this.log.add(line)));
      const { columns, affectedRows } = result;
      const finished: Finished = {
        kind: 'finished',
        endedAt: Date.now(),
        columns,
        affectedRows,
        rows: this.timed(work.read(result), allowance),
      };
      this.current = finished;
      if (this.interruption) this.discard(finished, this.interruption);
    } catch (error) {
      const reported = reportError(error, this.serverLog);
      this.current = { kind: 'failed', error: reported, ...this.interruption, endedAt: Date.now() };
    }
    this.recordOutcome();
    for (const wake of this.waiters) wake();
  }

  private timed(rows: RowReader, allowance: TimeAllowance): RowReader {
    return {
      metadata: rows.metadata,
      fetch: (request) => {
        this.fetchCount++;
        return allowance.spendOn(() => rows.fetch(request)).finally(() => this.fetchCount--);
      },
      close: (reason) => rows.close(reason),
    };
  }

  private timeOut(): void {
    const detail = `The statement ran past its timeout of ${this.work.timeoutSeconds} s.`;
    const before = this.current;
    this.interrupt('timed-out', new SqlError('QUERY_CANCELED', detail));
    if (this.current !== before) this.recordOutcome();
  }

  private recordOutcome(): void {
    if (this.work.statement === undefined || this.current.kind === 'running') return;
    this.record(outcomeLine(handleName(this.handle), this.current, this.startedAt));
  }

  private record(line: string): void {
    this.log.add(line);
    this.serverLog.info(line);
  }

  private interrupt(kind: Unsuccessful['kind'], error: SqlError): void {
    if (this.current.kind === 'finished') return this.discard(this.current, { kind, error });
    if (this.current.kind !== 'running') return;
    // The state changes only when the engine has stopped, since a write may commit all the same.
    this.interruption ??= { kind, error };
    this.abortion.abort(error);
  }

  private discard(finished: Finished, { kind, error }: Pick<Unsuccessful, 'kind' | 'error'>): void {
    // A command that has taken effect is never reported as canceled: the client might run it again.
    const hasTakenEffect = finished.columns.length === 0 || finished.affectedRows !== undefined;
    if (hasTakenEffect && error !== CLOSED) return;
    finished.rows.close(error);
    this.current = { kind, error, endedAt: Date.now() };
  }
}
