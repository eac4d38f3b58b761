import { call, clause, text, when } from '../sql/build';
import type { Sql } from '../sql/tree';
import { toInstant } from '../sql/zones';
import type { IntegralKind } from '../types/data-type';
import type { Zone } from '../values/zone';

// Spellings that DuckDB and Spark read as the same value. A file or a document with any other is parsed in JavaScript.

/** Every number of this many digits fits the type. */
export const SAFE_DIGITS: Readonly<Record<IntegralKind, number>> = { tinyint: 2, smallint: 4, int: 9, bigint: 18 };

const MONTH_AND_DAY = '(?:0[1-9]|1[0-2])-(?:0[1-9]|1\\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31';
const OFFSET = '(?:Z|[+-](?:0\\d|1[0-4]):[0-5]\\d)';

/** These patterns also go to DuckDB, whose regular expressions cannot look ahead. */
function datesIn(centuries: string): string {
  return `(?:${centuries}\\d\\d-(?:${MONTH_AND_DAY})|(?:${centuries}(?:0[48]|[2468][048]|[13579][26])|2000)-02-29)`;
}

export const PLAIN_DATE = datesIn('[1-9]\\d');
export const PLAIN_LOCAL_TIMESTAMP = `${datesIn('(?:19|2\\d)')}[ T](?:[01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d(?:\\.\\d{1,6})?`;
export const PLAIN_TIMESTAMP = `${PLAIN_LOCAL_TIMESTAMP}${OFFSET}?`;

/** The instant for text that matches `PLAIN_TIMESTAMP`. */
export function plainTimestamp(value: Sql, zone: Zone): Sql {
  const hasOffset = call('regexp_matches', value, text(`${OFFSET}$`));
  return when(hasOffset, clause`CAST(${value} AS TIMESTAMPTZ)`).otherwise(
    toInstant(clause`CAST(${value} AS TIMESTAMP)`, zone),
  );
}
