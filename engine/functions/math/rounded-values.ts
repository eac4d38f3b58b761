/** Rounding in JavaScript, for constants and for the values that DuckDB cannot round exactly. */
import { powerOfTen } from '../../values/decimal';
import { javaDigits } from '../../values/float-digits';
import { magnitude } from '../../values/integers';

export type Rounding = 'half-up' | 'half-even' | 'ceiling' | 'floor';

/** No number has a digit this far from the point, so any further place rounds alike. */
export const FURTHEST_PLACE = 400;

/** `unscaled` without its last `count` digits. */
export function dropDigits(unscaled: bigint, count: number, rounding: Rounding): bigint {
  const unit = powerOfTen(count);
  const [kept, rest] = [unscaled / unit, unscaled % unit];
  const pastHalf = 2n * magnitude(rest) - unit;
  const goesOutward = {
    'half-up': pastHalf >= 0n,
    'half-even': pastHalf > 0n || (pastHalf === 0n && kept % 2n !== 0n),
    ceiling: rest > 0n,
    floor: rest < 0n,
  }[rounding];
  return goesOutward ? kept + (unscaled < 0n ? -1n : 1n) : kept;
}

/** Spark rounds the digits that a double prints as, and never gives -0.0. */
export function roundedDouble(value: number, places: number, rounding: Rounding): number {
  if (value === 0 || !Number.isFinite(value)) return value + 0;
  const { digits, exponent } = javaDigits(Math.abs(value), 'double');
  if (-exponent <= places) return value;
  return Number(`${dropDigits(value < 0 ? -digits : digits, -exponent - places, rounding)}e${-places}`);
}
