import { wholeDigits } from '../coercion/decimal-rules';
import { call, clause, NULL, sql, when } from '../sql/build';
import { literal } from '../sql/literal';
import { asPhysical } from '../sql/physical-types';
import type { Sql } from '../sql/tree';
import { decimalType, DOUBLE, type DataType, type DecimalType, type IntegralKind } from '../types/data-type';
import { fitsPrecision, rescale } from '../values/decimal';
import { javaDigits } from '../values/float-digits';
import type { Value } from '../values/value';
import { hosted, orElse, tryPhysical, type CastStep, type Conversion } from './conversion';
import { decimalFromText } from './decimal-from-text';
import { orRejected, reject } from './failures';
import { narrowWherePossible } from './narrow-decimal';
import type { FloatingType } from './to-floating';
import type { IntegralType } from './to-integral';

const INTEGRAL_DIGITS: Readonly<Record<IntegralKind, number>> = { tinyint: 3, smallint: 5, int: 10, bigint: 19 };

/** Several times the relative error of a double's digits and of one multiplication. */
const RELATIVE_ERROR = 1e-15;

/** No two numbers of 15 digits are the same double, so one that reads back as a double is how it prints. */
const SHORT = decimalType(15, 6);

/** `unscaled`, which has the target's scale, if it has few enough digits. */
export function fitted(unscaled: bigint, original: Value, cast: CastStep<DataType, DecimalType>): Value {
  return fitsPrecision(unscaled, cast.to.precision) ? unscaled : reject('overflow', original, cast);
}

function alwaysFits(from: IntegralType | DecimalType, to: DecimalType): boolean {
  if (from.kind !== 'decimal') return INTEGRAL_DIGITS[from.kind] <= wholeDigits(to);
  // Rounding can carry into one more whole digit.
  return wholeDigits(from) + (from.scale > to.scale ? 1 : 0) <= wholeDigits(to);
}

export const exactToDecimal: Conversion<IntegralType | DecimalType, DecimalType> = {
  compute(value, cast) {
    const scale = cast.from.kind === 'decimal' ? cast.from.scale : 0;
    return fitted(rescale(BigInt(value as number | bigint), scale, cast.to.scale), value, cast);
  },
  lower(value, cast) {
    const { from, to } = cast;
    const convert = (exact: Sql): Sql => (alwaysFits(from, to) ? asPhysical(exact, to) : tryPhysical(exact, to));
    const isRounded = from.kind === 'decimal' && from.scale > to.scale;
    const converted = isRounded ? narrowWherePossible(value, from, convert) : convert(value);
    return alwaysFits(from, to) ? converted : orRejected('overflow', converted, value, cast);
  },
};

/** Spark rounds the digits that the double prints as, not its binary value. NaN and infinity give NULL. */
export const floatingToDecimal: Conversion<FloatingType, DecimalType> = {
  compute(value, cast) {
    const number = value as number;
    if (!Number.isFinite(number)) return null;
    if (number === 0) return 0n;
    const { digits, exponent } = javaDigits(Math.abs(number), 'double');
    return fitted(rescale(number < 0 ? -digits : digits, -exponent, cast.to.scale), value, cast);
  },
  lower(value, cast) {
    const double = asPhysical(value, DOUBLE);
    const size = call('abs', double);
    // DuckDB rounds the product with a power of ten, which gives the same unless that is nearly a tie.
    const scaled = sql`${size} * ${literal(Number(`1e${cast.to.scale}`), DOUBLE)}`;
    const isClearOfTie = sql`abs(${scaled} - floor(${scaled}) - 0.5) > ${scaled} * ${literal(RELATIVE_ERROR, DOUBLE)}`;
    const short = tryPhysical(double, SHORT);
    const attempt = when(sql`NOT ${size} < 1e15`, NULL)
      .when(isClearOfTie, tryPhysical(double, cast.to))
      .when(sql`${size} < 1e9 AND ${asPhysical(short, DOUBLE)} = ${double}`, tryPhysical(short, cast.to))
      .when(sql`${size} >= 1e-3`, decimalFromText(clause`CAST(${double} AS VARCHAR)`, cast.to))
      .otherwise(NULL);
    return orElse(value, attempt, hosted(value, cast));
  },
};
