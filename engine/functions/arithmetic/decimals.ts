import { wholeDigits } from '../../coercion/decimal-rules';
import { call, clause, or, sql, text, typed, when } from '../../sql/build';
import { host } from '../../sql/host';
import { asPhysical } from '../../sql/physical-types';
import { share } from '../../sql/share';
import type { Operand, Sql } from '../../sql/tree';
import { decimalType, MAX_DECIMAL_PRECISION as MAX_PRECISION, type DecimalType } from '../../types/data-type';
import { fitsPrecision, powerOfTen } from '../../values/decimal';
import { isDivision, NATIVE, type Calculation } from './calculation';
import {
  asInteger,
  asWide,
  decimalTypeOf,
  hasMoreDigits,
  NARROW_PRECISION,
  narrowForm,
  scaled,
  unscaled,
} from './decimal-forms';
import { exactResult, type Scales } from './exact';
import { decimalOverflow, fail, failure, unlessZeroDivisor, zeroDivisor } from './failures';
import { positiveRemainder } from './floats';
import { roundedDivision, wrapAround } from './integer-range';

/** DuckDB's exact form of a calculation. It is right for all rows but those where `exceptWhen` holds. */
interface NativeForm {
  readonly result: Sql;
  readonly exceptWhen?: Sql;
}

/** Exact arithmetic over two decimals: in 64 bits if it fits, else in 128, else in JavaScript for the rows that need it. */
export function decimalArithmetic(calculation: Calculation): Sql {
  const { operator, left, right, type, mode } = calculation;
  if (left.constant !== undefined && right.constant !== undefined) return inJavaScript(calculation);
  const narrow = narrowResult(calculation);
  if (narrow) return { ...typed(asPhysical(narrow, type), type), narrow };
  const native = nativeForm(calculation);
  if (!native) return inJavaScript(calculation);
  const { result, exceptWhen } = native;
  const exact = exceptWhen ? when(exceptWhen, inJavaScript(calculation)).otherwise(result) : result;
  if (!isDivision(operator)) return exact;
  return unlessZeroDivisor(left, right, failure(mode, type, zeroDivisor(operator)), exact);
}

function inJavaScript({ operator, left, right, type, mode }: Calculation): Sql {
  const scales: Scales = [decimalTypeOf(left).scale, decimalTypeOf(right).scale, 'scale' in type ? type.scale : 0];
  const precision = 'precision' in type ? type.precision : MAX_PRECISION;
  return host(type, [left, right], (a: bigint, b: bigint) => {
    if (b === 0n && isDivision(operator)) return fail(mode, zeroDivisor(operator));
    const result = exactResult(operator, a, b, scales);
    if (!fitsPrecision(result, precision)) return fail(mode, decimalOverflow(type));
    return operator === 'div' ? BigInt.asIntN(64, result) : result;
  });
}

/** The result in 64 bits although its type is wider. If a row needs more, DuckDB raises `NARROW_OVERFLOW`. */
function narrowResult({ operator, left, right, type, mayRunNarrow }: Calculation): Sql | undefined {
  if (!mayRunNarrow || isDivision(operator) || type.kind !== 'decimal') return undefined;
  const scales = [decimalTypeOf(left).scale, decimalTypeOf(right).scale];
  const scale = operator === '*' ? scales[0] + scales[1] : Math.max(...scales);
  if (type.precision <= NARROW_PRECISION || scale !== type.scale || scale >= NARROW_PRECISION) return undefined;
  const [a, b] = [narrowForm(left), narrowForm(right)];
  return a && b && asPhysical(NATIVE[operator](a, b), decimalType(NARROW_PRECISION, scale));
}

function nativeForm(calculation: Calculation): NativeForm | undefined {
  switch (calculation.operator) {
    case '*':
      return product(calculation);
    case '/':
      return quotient(calculation);
    case 'div':
      return integralQuotient(calculation);
    default:
      return atCommonScale(calculation);
  }
}

/** `+`, `-` and the remainders, which work on both operands at the greater scale. */
function atCommonScale(calculation: Calculation): NativeForm | undefined {
  const { operator, left, right, type } = calculation;
  const [a, b] = [decimalTypeOf(left), decimalTypeOf(right)];
  const scale = Math.max(a.scale, b.scale);
  // One digit is kept free for the carry.
  const whole = Math.min(Math.max(wholeDigits(a), wholeDigits(b)), MAX_PRECISION - scale - 1);
  if (whole < 0) return undefined;
  const common = decimalType(whole + scale + 1, scale);
  const [x, y] = [left, right].map((operand) => asPhysical(operand, common));
  const result =
    operator === 'pmod'
      ? fitDecimal(asPhysical(positiveRemainder(x, y), common), common, calculation)
      : asPhysical(NATIVE[operator](x, y), type);
  const tooWide = [left, right].flatMap((operand) => digitsExceed(operand, whole + decimalTypeOf(operand).scale));
  return { result, exceptWhen: tooWide.length > 0 ? or(...tooWide) : undefined };
}

/** A condition for the rows with more digits than this, or none if the type or the constant rules them out. */
function digitsExceed(operand: Operand, digits: number): Sql[] {
  const { constant } = operand;
  if (typeof constant === 'bigint' && fitsPrecision(constant, digits)) return [];
  return decimalTypeOf(operand).precision <= digits ? [] : [hasMoreDigits(operand, digits)];
}

/** For a value whose scale is the result's, and whose whole part may be too long. */
function fitDecimal(value: Sql, from: DecimalType, { type, mode }: Calculation): Sql {
  const { precision } = type as DecimalType;
  if (from.precision <= precision) return asPhysical(value, type);
  return share([typed(value, from)], (operand) =>
    when(hasMoreDigits(operand, precision), failure(mode, type, decimalOverflow(type))).otherwise(
      asPhysical(operand, type),
    ),
  );
}

function product({ left, right, type }: Calculation): NativeForm | undefined {
  const [a, b] = [decimalTypeOf(left), decimalTypeOf(right)];
  const [digits, scale] = [a.precision + b.precision, a.scale + b.scale];
  if (scale >= MAX_PRECISION) return undefined;
  const result = asPhysical(NATIVE['*'](digits <= NARROW_PRECISION ? left : asWide(left, a.scale), right), type);
  if (digits <= MAX_PRECISION) return { result };
  // A product of doubles is close enough to tell which rows are safely under 38 digits.
  const estimate = call('abs', sql`CAST(${left} AS DOUBLE) * CAST(${right} AS DOUBLE)`);
  return {
    result,
    exceptWhen: sql`${estimate} >= ${clause`CAST(${text(`0.99e${MAX_PRECISION - scale}`)} AS DOUBLE)`}`,
  };
}

/** DuckDB divides decimals as doubles. This divides their digits as integers, once, since that is the slow step. */
function quotient({ left, right, type }: Calculation): NativeForm | undefined {
  const [a, b, result] = [decimalTypeOf(left), decimalTypeOf(right), type as DecimalType];
  const shift = result.scale - a.scale + b.scale;
  if (shift < 0 || shift >= MAX_PRECISION || result.scale === MAX_PRECISION) return undefined;
  const dividendDigits = Math.min(a.precision, MAX_PRECISION - shift);
  const digits = dividendDigits + shift;
  const dividend = sql`${unscaled(left, dividendDigits)} * ${asInteger(powerOfTen(shift), digits)}`;
  const rounded = scaled(roundedDivision(dividend, unscaled(right)), digits, result.scale);
  return { result: asPhysical(rounded, type), exceptWhen: digitsExceed(left, dividendDigits)[0] };
}

/** Spark keeps the low 64 bits of a quotient that is too large, in either mode. */
function integralQuotient({ left, right, type }: Calculation): NativeForm | undefined {
  const [a, b] = [decimalTypeOf(left), decimalTypeOf(right)];
  const scale = Math.max(a.scale, b.scale);
  const digits = Math.max(wholeDigits(a), wholeDigits(b)) + scale;
  if (digits > MAX_PRECISION) return undefined;
  const aligned = (operand: Operand): Sql =>
    sql`${unscaled(operand)} * ${asInteger(powerOfTen(scale - decimalTypeOf(operand).scale), digits)}`;
  const result = NATIVE.div(aligned(left), aligned(right));
  return { result: digits <= NARROW_PRECISION ? result : wrapAround(result, type) };
}
