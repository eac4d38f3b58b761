import { magnitude } from './integers';

export function powerOfTen(exponent: number): bigint {
  return 10n ** BigInt(exponent);
}

export function fitsPrecision(unscaled: bigint, precision: number): boolean {
  return magnitude(unscaled) < powerOfTen(precision);
}

/** The quotient, with halves rounded away from zero. */
export function divideHalfUp(dividend: bigint, divisor: bigint): bigint {
  const quotient = (2n * magnitude(dividend) + magnitude(divisor)) / (2n * magnitude(divisor));
  return dividend < 0n === divisor < 0n ? quotient : -quotient;
}

/** The same number at another scale, with halves rounded away from zero. */
export function rescale(unscaled: bigint, from: number, to: number): bigint {
  return to >= from ? unscaled * powerOfTen(to - from) : divideHalfUp(unscaled, powerOfTen(from - to));
}

/** Every digit, and no exponent. */
export function formatDecimal(unscaled: bigint, scale: number): string {
  const digits = String(magnitude(unscaled)).padStart(scale + 1, '0');
  const point = digits.length - scale;
  return `${unscaled < 0n ? '-' : ''}${digits.slice(0, point)}${scale > 0 ? '.' : ''}${digits.slice(point)}`;
}

/** As Java's BigDecimal prints itself: with an exponent if the first digit is past the sixth place. */
export function formatDecimalAsJava(unscaled: bigint, scale: number): string {
  const digits = String(magnitude(unscaled));
  const exponent = digits.length - 1 - scale;
  return exponent >= -6 ? formatDecimal(unscaled, scale) : `${formatDecimal(unscaled, digits.length - 1)}E${exponent}`;
}
