import { powerOfTen } from '../../../values/decimal';
import { javaDigits, type Digits } from '../../../values/float-digits';

/** A number's size in decimal. A double's digits are only near its true value, which decides a tie. */
export interface Magnitude extends Digits {
  readonly double?: number;
}

export function doubleMagnitude(value: number): Magnitude {
  const double = Math.abs(value);
  return double === 0 ? { digits: 0n, exponent: 0 } : { ...javaDigits(double, 'double'), double };
}

export function isNegativeDouble(value: number): boolean {
  return value < 0 || Object.is(value, -0);
}

/** The power of ten of the first digit. */
export function leadingPlace({ digits, exponent }: Digits): number {
  return digits === 0n ? 0 : exponent + String(digits).length - 1;
}

/** Positive if the true value is above its digits, negative if below. */
function excess({ digits, double }: Magnitude): number {
  if (double === undefined) return 0;
  // Java takes the digits of a whole double to be cut short, even when they are exact.
  if (Number.isInteger(double) && double < 2 ** 63) return 1;
  const exact = double.toExponential(100).replace(/\.|e.*/g, '');
  const shown = String(digits).padEnd(exact.length, '0');
  return exact === shown ? 0 : exact > shown ? 1 : -1;
}

/** The number times `10 ** places`, rounded to a whole one. */
export function roundedDigits(number: Magnitude, places: number, tie: 'up' | 'even'): bigint {
  const shift = number.exponent + places;
  if (shift >= 0) return number.digits * powerOfTen(shift);
  const unit = powerOfTen(-shift);
  const [kept, twiceRest] = [number.digits / unit, 2n * (number.digits % unit)];
  if (twiceRest !== unit) return twiceRest > unit ? kept + 1n : kept;
  const lean = tie === 'up' ? 1 : excess(number) || Number(kept % 2n);
  return lean > 0 ? kept + 1n : kept;
}

/** Puts a comma between each `size` digits, from the right. */
export function grouped(digits: string, size: number = 3): string {
  if (size === 0) return digits;
  let written = digits.slice(0, digits.length % size || size);
  for (let at = digits.length % size || size; at < digits.length; at += size)
    written += `,${digits.slice(at, at + size)}`;
  return written;
}
