import { sql, when } from '../../sql/build';
import { share } from '../../sql/share';
import type { Sql } from '../../sql/tree';
import { isDivision, NATIVE, type Calculation } from './calculation';
import { failure, unlessZeroDivisor, zeroDivisor } from './failures';

/** Arithmetic over two FLOATs or two DOUBLEs, which overflows to infinity in DuckDB as in Spark. */
export function floatArithmetic({ operator, left, right, type, mode }: Calculation): Sql {
  const result = operator === 'pmod' ? positiveRemainder(left, right) : NATIVE[operator](left, right);
  if (!isDivision(operator)) return result;
  return unlessZeroDivisor(left, right, failure(mode, type, zeroDivisor(operator)), result);
}

/** `pmod`, for the types in which adding the divisor cannot fail. */
export function positiveRemainder(dividend: Sql, divisor: Sql): Sql {
  return share([NATIVE['%'](dividend, divisor)], (remainder) =>
    when(sql`${remainder} < 0`, sql`(${remainder} + ${divisor}) % ${divisor}`).otherwise(remainder),
  );
}
