import type { DuckDBValue } from '@duckdb/node-api';
import { Engine } from '../../engine/engine';
import { SqlError } from '../../engine/errors/sql-error';
import type { Batch, Result } from '../../engine/runtime/result';
import type { Session } from '../../engine/session';
import { typeName } from '../../engine/types/type-names';
import { rowsOf, type Answer, type Cell } from './answer';
import { removeScratchFolder, scratchFolder } from './folders';

type Conf = Record<string, string>;

function cellOf(value: DuckDBValue): Cell {
  if (value === null || typeof value !== 'object') return value;
  if ('bytes' in value) return Buffer.from(value.bytes);
  throw new Error(`The text rendering let a ${value.constructor.name} through.`);
}

function rowsOfBatch(batch: Batch): Cell[][] {
  if (batch.kind === 'rows') return batch.rows.map((row) => [...row] as Cell[]);
  return batch.chunk.getRows().map((row) => row.map(cellOf));
}

/** Runs a statement to its end. Columns have their full types, such as `array<int>`. */
export async function querySession(session: Session, sql: string): Promise<Answer> {
  let result: Result | undefined;
  try {
    result = await session.execute(sql, { rendering: 'text' });
    const rows: Cell[][] = [];
    for (let batch = await result.next(); batch; batch = await result.next()) rows.push(...rowsOfBatch(batch));
    return { columns: result.columns.map(({ name, type }) => ({ name, type: typeName(type) })), rows };
  } catch (error) {
    // A bug is thrown, so that its cause shows in the test's failure.
    if (!(error instanceof SqlError) || error.errorClass === 'INTERNAL_ERROR') throw error;
    return { columns: [], rows: [], error: error.errorClass, message: error.message, sqlState: error.sqlState };
  } finally {
    result?.close();
  }
}

/** An engine in this process, in a scratch folder and in UTC, with one session open. */
export class TestEngine {
  session!: Session;

  static async open(conf: Conf = {}): Promise<TestEngine> {
    const directory = scratchFolder();
    const settings = new Map(Object.entries({ 'spark.sql.session.timeZone': 'UTC', ...conf }));
    const opened = new TestEngine(await Engine.open({ directory, conf: settings }), directory);
    opened.session = await opened.openSession();
    return opened;
  }

  private constructor(
    readonly engine: Engine,
    readonly directory: string,
  ) {}

  /** One more session, for `querySession`. */
  async openSession(conf: Conf = {}): Promise<Session> {
    return this.engine.openSession({ user: 'tester', conf: new Map(Object.entries(conf)), variables: new Map() });
  }

  /** Columns and rows, or the error class. */
  query(sql: string): Promise<Answer> {
    return querySession(this.session, sql);
  }

  /** The rows of a statement. Throws if it fails. */
  async rows(sql: string): Promise<Cell[][]> {
    return rowsOf(await this.query(sql), sql);
  }

  async close(): Promise<void> {
    this.session.close();
    await this.engine.close();
    removeScratchFolder(this.directory);
  }
}
