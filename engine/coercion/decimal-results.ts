import { decimalType, MAX_DECIMAL_PRECISION, type DecimalType } from '../types/data-type';
import { boundedDecimal, wholeDigits } from './decimal-rules';

export type ArithmeticOperator = '+' | '-' | '*' | '/' | '%' | 'pmod' | 'div';

/** The fractional digits that Spark keeps however many whole ones a result needs. */
const LEAST_SCALE = 6;

type Digits = (left: DecimalType, right: DecimalType) => readonly [whole: number, scale: number];

const sumDigits: Digits = (a, b) => [Math.max(wholeDigits(a), wholeDigits(b)) + 1, Math.max(a.scale, b.scale)];
const remainderDigits: Digits = (a, b) => [Math.min(wholeDigits(a), wholeDigits(b)), Math.max(a.scale, b.scale)];

const DIGITS_NEEDED: Readonly<Record<Exclude<ArithmeticOperator, 'div'>, Digits>> = {
  '+': sumDigits,
  '-': sumDigits,
  '*': (a, b) => [wholeDigits(a) + wholeDigits(b) + 1, a.scale + b.scale],
  '/': (a, b) => [wholeDigits(a) + b.scale, Math.max(LEAST_SCALE, a.scale + b.precision + 1)],
  '%': remainderDigits,
  pmod: remainderDigits,
};

export function decimalResult(
  operator: keyof typeof DIGITS_NEEDED,
  left: DecimalType,
  right: DecimalType,
  allowsPrecisionLoss: boolean,
): DecimalType {
  const [whole, scale] = DIGITS_NEEDED[operator](left, right);
  if (whole + scale <= MAX_DECIMAL_PRECISION) return decimalType(whole + scale, scale);
  if (allowsPrecisionLoss) {
    return decimalType(MAX_DECIMAL_PRECISION, Math.max(MAX_DECIMAL_PRECISION - whole, Math.min(scale, LEAST_SCALE)));
  }
  return operator === '/' ? sharedQuotient(whole, scale) : boundedDecimal(whole + scale, scale);
}

/** The whole and the fractional part each give up about half of the excess digits. */
function sharedQuotient(whole: number, scale: number): DecimalType {
  const keptScale = Math.min(scale, MAX_DECIMAL_PRECISION);
  const excess = Math.min(whole, MAX_DECIMAL_PRECISION) + keptScale - MAX_DECIMAL_PRECISION;
  return decimalType(MAX_DECIMAL_PRECISION, excess > 0 ? keptScale - (Math.floor(excess / 2) + 1) : keptScale);
}
