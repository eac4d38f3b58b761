import type { SqlError } from './sql-error';

/** Says one of DuckDB's own errors again in Spark's class and our words, or gives undefined if it is another one. */
export type NativeErrorRule = (message: string) => SqlError | undefined;
