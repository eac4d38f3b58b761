import { limitExceeded } from '../../limits/limit';
import { GENERATED_TEXT } from '../../limits/strings';
import { call, lambda, NULL, sql, text, when } from '../../sql/build';
import { raise } from '../../sql/raise';
import { share } from '../../sql/share';
import type { Operand, Sql } from '../../sql/tree';
import type { DataType } from '../../types/data-type';

/** Also false for NULL, so that a NULL row takes the native branch. */
export function hasNonAscii(value: Sql): Sql {
  return sql`strlen(${value}) <> length(${value})`;
}

/** The number of characters in a string or of bytes in a binary, as a BIGINT. */
export function sizeOf(value: Operand): Sql {
  return call(value.type.kind === 'binary' ? 'octet_length' : 'length', value);
}

/** Unlike `greatest`, it keeps NULL. */
export function atLeastZero(count: Operand): Sql {
  if (typeof count.constant === 'number') return sql`${Math.max(count.constant, 0)}`;
  return when(sql`${count} < 0`, 0).otherwise(count);
}

/** `result`, or an error for the rows where it would be of too great a `size`. */
export function withinTextLimit(size: Sql, type: DataType, result: Sql): Sql {
  if (size.kind === 'operand' && typeof size.constant === 'number' && size.constant <= GENERATED_TEXT.maximum) {
    return result;
  }
  const { errorClass, detail } = limitExceeded(GENERATED_TEXT);
  return when(sql`${size} > ${GENERATED_TEXT.maximum}`, raise(type, errorClass, detail)).otherwise(result);
}

/** Joins the strings of a list that are not NULL, and gives NULL if there are none. */
export function joinItems(items: Sql, separator: Operand): Sql {
  // DuckDB's `string_agg` takes only a constant separator.
  if (typeof separator.constant === 'string') return call('list_aggregate', items, text('string_agg'), separator);
  const isPresent = lambda((item) => sql`${item} IS NOT NULL`);
  const append = lambda((joined, item) => sql`${joined} || ${separator} || ${item}`);
  return share([call('list_filter', items, isPresent)], (present) =>
    when(sql`len(${present}) > 0`, call('list_reduce', present, append)).otherwise(NULL),
  );
}

export function isUtf8(bytes: Sql): Sql {
  return sql`encode(decode(${bytes}, 'replace')) = ${bytes}`;
}
