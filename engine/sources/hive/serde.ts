import { quoteName } from '../../errors/names';
import { SqlError } from '../../errors/sql-error';
import type { Field } from '../../types/data-type';
import type { Row, Value } from '../../values/value';

/** Turns the lines of a text file or a SequenceFile into rows, and back. */
export interface LineSerde {
  /** The reader gives the values at `needed`, which are positions in `schema`. */
  reader(schema: readonly Field[], needed: readonly number[]): (line: string) => Row;
  writer(schema: readonly Field[]): (row: Row) => string;
}

/** Turns the cells of one of an RCFile's columns into values, and back. */
export interface CellSerde {
  reader(column: Field): (cell: Buffer) => Value;
  writer(column: Field): (value: Value) => Buffer;
}

/** For a value that would not be read back as it was written. */
export function unwritable(column: Field, holds: string, remedy: string): SqlError {
  const detail = `A value of ${quoteName(column.name)} holds ${holds}, so its row could not be read back. ${remedy}`;
  return new SqlError('TASK_WRITE_FAILED', detail);
}

/** Hive drops an entry whose key is NULL, and keeps the first of a repeated key. */
export function distinctEntries(entries: readonly Row[]): Row[] {
  const seen = new Set<string>();
  return entries.filter(([key]) => {
    const identity = key instanceof Uint8Array ? key.join() : String(key);
    return key !== null && !seen.has(identity) && seen.add(identity);
  });
}
