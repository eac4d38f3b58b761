import { isNull, NULL, sql, when } from '../../sql/build';
import { host } from '../../sql/host';
import type { Operand, Sql } from '../../sql/tree';
import { DOUBLE } from '../../types/data-type';
import { double } from './doubles';
import { roundedDouble, type Rounding } from './rounded-values';

/** The largest power of ten that a double holds exactly. */
const MOST_EXACT_PLACES = 22;

/** With fewer units than this, a halfway point has at most 15 digits, so the double nearest to it prints as it. */
const SHORT_UNITS = 1e14;

/** With fewer units than this, their count is still computed to well within a half. */
const COUNTABLE_UNITS = 1e15;

/**
 * Rounds the digits that a double prints as, without printing it: they are past the halfway point just if the double
 * is past the double nearest to that point.
 */
export function roundDouble(value: Operand, places: number, rounding: Rounding): Sql {
  const hosted = host(DOUBLE, [value], (x: number) => roundedDouble(x, places, rounding));
  if (value.constant !== undefined || Math.abs(places) > MOST_EXACT_PLACES) return hosted;

  const power = double(Number(`1e${Math.abs(places)}`));
  const shifted = (x: Sql, by: number): Sql => (by === 0 ? x : by > 0 ? sql`${x} * ${power}` : sql`${x} / ${power}`);
  const size = sql`abs(${value})`;
  const isBelow = (count: number): Sql => sql`${size} < ${double(count / 10 ** Math.max(places, 0))}`;
  const units = sql`floor(${shifted(size, places)})`;
  const halfway = shifted(sql`${units} + ${double(0.5)}`, -places);
  const goesUp =
    rounding === 'half-up'
      ? sql`${size} >= ${halfway}`
      : sql`${size} > ${halfway} OR ${size} = ${halfway} AND ${units} % 2 = 1`;
  // Adding zero turns -0.0 into 0.0.
  const rounded = sql`${shifted(sql`sign(${value}) * (${units} + ${goesUp}::DOUBLE)`, -places)} + ${double(0)}`;
  const usual = when(isBelow(SHORT_UNITS), rounded)
    .when(isNull(value), NULL)
    .when(sql`${isBelow(COUNTABLE_UNITS)} AND ${size} <> ${halfway}`, rounded);
  return (places < 0 ? usual : usual.when(sql`${value} = floor(${value})`, value)).otherwise(hosted);
}
