import { sql, when } from '../sql/build';
import { literal } from '../sql/literal';
import { asPhysical } from '../sql/physical-types';
import type { Sql } from '../sql/tree';
import { decimalType, type DecimalType } from '../types/data-type';
import { powerOfTen } from '../values/decimal';

/** DuckDB keeps a decimal of up to this many digits in 64 bits. */
export const MOST_NARROW_DIGITS = 18;

/** Applies `body` to a narrow copy of each wide decimal that has one, since DuckDB divides slowly in 128 bits. */
export function narrowWherePossible(value: Sql, type: DecimalType, body: (decimal: Sql) => Sql): Sql {
  if (type.precision <= MOST_NARROW_DIGITS || type.scale >= MOST_NARROW_DIGITS) return body(value);
  const fits = sql`abs(${value}) < ${literal(powerOfTen(MOST_NARROW_DIGITS), type)}`;
  return when(fits, body(asPhysical(value, decimalType(MOST_NARROW_DIGITS, type.scale)))).otherwise(body(value));
}
