/** BIGINT is a bigint and BINARY a Buffer. Decimals, dates, intervals and nested values are text, as on the wire. */
export type Cell = null | boolean | number | bigint | string | Buffer;

export interface Column {
  readonly name: string;
  readonly type: string;
}

/** What a statement gave. One that failed has an `error`, and no columns or rows. */
export interface Answer {
  readonly columns: readonly Column[];
  readonly rows: Cell[][];
  /** The error class, with its subclass if it has one. */
  readonly error?: string;
  readonly message?: string;
  readonly sqlState?: string;
}

/** Spark's errors that have no class, or only a numbered placeholder, are all INVALID_REQUEST in Firesteel. */
export function failedAnswer(message: string, sqlState?: string): Answer {
  const beforeStack = message.split('\n\tat ')[0];
  const named = /(?:^|Error running query: |Exception: \s*)\[([A-Z_][A-Z0-9_]*(?:\.[A-Z0-9_]+)?)\]/.exec(
    beforeStack,
  )?.[1];
  const error = named === undefined || named.startsWith('_LEGACY') ? 'INVALID_REQUEST' : named;
  return { columns: [], rows: [], error, message: beforeStack.trim(), sqlState };
}

/** The rows of a statement that must not fail. */
export function rowsOf(answer: Answer, sql: string): Cell[][] {
  if (answer.error) throw new Error(`${answer.message}\nin: ${sql}`);
  return answer.rows;
}
