/** Spark 4.1 ships with TIME switched off: a query can consume such a value, but cannot return, store or cast to one. */
import { quoteName } from '../errors/names';
import { SqlError, type Position } from '../errors/sql-error';
import type { DataType } from './data-type';
import { containsType } from './predicates';

export const TIME_PRECISION = 6;

/** The functions that Spark refuses while the type is off. */
export const TIME_FUNCTIONS: readonly string[] = ['make_time', 'time_diff', 'time_trunc', 'to_time', 'try_to_time'];

/** `subject` starts the sentence. */
export function timeSwitchedOff(subject: string, position?: Position): SqlError {
  return new SqlError('UNSUPPORTED_TIME_TYPE', `${subject} needs the TIME type, which is switched off.`, position);
}

export function checkNoTimeColumn(columns: readonly { readonly name: string; readonly type: DataType }[]): void {
  const column = columns.find(({ type }) => containsType(type, (inner) => inner.kind === 'time'));
  if (column) throw timeSwitchedOff(`The column ${quoteName(column.name)}`);
}
