import { call, sql, text, when } from '../sql/build';
import { literal } from '../sql/literal';
import { share } from '../sql/share';
import type { Sql } from '../sql/tree';
import { decimalType, MAX_DECIMAL_PRECISION, type DecimalType } from '../types/data-type';
import { tryPhysical } from './conversion';
import { MOST_NARROW_DIGITS } from './narrow-decimal';

/**
 * Text such as `-12.345` as a decimal, rounded half up, or NULL if it is too large. DuckDB's own cast to a wide
 * decimal takes about 15 microseconds a row, so there the digits are read as an integer and then given their point.
 */
export function decimalFromText(plainText: Sql, to: DecimalType): Sql {
  if (to.precision <= MOST_NARROW_DIGITS) return tryPhysical(plainText, to);
  return share([plainText], (digits) => {
    const [whole, fraction] = [1, 2].map((part) => call('split_part', digits, text('.'), part));
    const truncated = sql`TRY_CAST(${whole} || rpad(${fraction}, ${to.scale}, '0') AS HUGEINT)`;
    const carry = when(sql`substr(${fraction}, ${to.scale + 1}, 1) < '5'`, 0)
      .when(sql`starts_with(${digits}, '-')`, -1)
      .otherwise(1);
    const unscaled = tryPhysical(sql`${truncated} + ${carry}`, decimalType(MAX_DECIMAL_PRECISION, 0));
    const lastPlace = literal(1n, decimalType(Math.max(to.scale, 1), to.scale));
    return tryPhysical(sql`${unscaled} * ${lastPlace}`, to);
  });
}
