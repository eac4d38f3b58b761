import { sql, when } from '../../sql/build';
import { computeNow } from '../../sql/host';
import { asPhysical } from '../../sql/physical-types';
import { mayRaise } from '../../sql/raise';
import { share } from '../../sql/share';
import type { Sql } from '../../sql/tree';
import { isDivision, NATIVE, type Calculation } from './calculation';
import { exactResult } from './exact';
import { binaryOverflow, fail, failure, overflow, unlessZeroDivisor, zeroDivisor } from './failures';
import { bitsOf, fitInteger, fitIntegerValue, withRoom, wrapAround } from './integer-range';

/** Arithmetic over two integers of one type. */
export function integerArithmetic(calculation: Calculation): Sql {
  const { operator, left, right, type, mode } = calculation;
  if (left.constant !== undefined && right.constant !== undefined && operator !== 'pmod') return folded(calculation);
  if (isDivision(operator)) {
    const result = operator === 'div' ? quotient(calculation) : remainder(calculation);
    // DuckDB gives NULL for a zero divisor, as Spark does outside ANSI mode.
    if (mode !== 'ansi') return result;
    return unlessZeroDivisor(left, right, failure(mode, type, zeroDivisor(operator)), result);
  }
  if (mode === 'ansi') return mayRaise(NATIVE[operator](left, right));
  return fitInteger(NATIVE[operator](withRoom(left, type), right), type, mode, overflow('The result', type));
}

function folded({ operator, left, right, type, mode }: Calculation): Sql {
  const [a, b] = [left.constant, right.constant] as (number | bigint | null)[];
  return computeNow(type, () => {
    if (a === null || b === null) return null;
    if (isDivision(operator) && Number(b) === 0) return fail(mode, zeroDivisor(operator));
    const exact = exactResult(operator, BigInt(a), BigInt(b), [0, 0, 0]);
    return fitIntegerValue(exact, type, mode, () => binaryOverflow(`${a} ${operator} ${b}`, type));
  });
}

function mayBeMinusOne({ right }: Calculation): boolean {
  return right.constant === undefined || Number(right.constant) === -1;
}

/** The least value divided by -1 is the one quotient that overflows. */
export function quotient(calculation: Calculation): Sql {
  const { left, right, type, mode } = calculation;
  const usual = NATIVE.div(left, right);
  if (!mayBeMinusOne(calculation)) return usual;
  const negated = fitInteger(sql`-${withRoom(left, type)}`, type, mode, overflow('The quotient', type));
  return when(sql`${right} = -1`, negated).otherwise(usual);
}

function remainder(calculation: Calculation): Sql {
  const { operator, left, right, type } = calculation;
  // DuckDB overflows on the least value modulo -1.
  const divisor = mayBeMinusOne(calculation) ? when(sql`${right} = -1`, 1).otherwise(right) : right;
  const signed = asPhysical(NATIVE['%'](left, divisor), type);
  if (operator === '%') return signed;
  return share([signed], (value) => {
    const isPositiveConstant = right.constant !== undefined && Number(right.constant) > 0;
    const sum = sql`${withRoom(value, type)} + ${right}`;
    // Spark adds the divisor in Java's int or long, which wraps around when both are very negative.
    const lifted = isPositiveConstant
      ? sql`${value} + ${right}`
      : sql`${bitsOf(type) < 32 ? sum : wrapAround(sum, type)} % ${right}`;
    return when(sql`${value} < 0`, asPhysical(lifted, type)).otherwise(value);
  });
}
