import { SqlError } from '../../errors/sql-error';
import { call, clause, sql, typed, when } from '../../sql/build';
import { host } from '../../sql/host';
import { asPhysical } from '../../sql/physical-types';
import { share } from '../../sql/share';
import type { Sql } from '../../sql/tree';
import { BIGINT } from '../../types/data-type';
import { isFloating, isIntegral } from '../../types/predicates';
import { powerOfTen } from '../../values/decimal';
import { NATIVE, type Calculation } from './calculation';
import { asInteger, NARROW_PRECISION, unscaled } from './decimal-forms';
import { exactResult } from './exact';
import { fail, failure, intervalOverflow, intervalZeroDivisor, overflow, strict, unlessZeroDivisor } from './failures';
import { asHugeint, fitInteger, fitIntegerValue, leastOf, roundedDivision, withRoom } from './integer-range';
import { integerArithmetic } from './integers';

/** `+`, `-` and `div` over two ANSI intervals of one kind. */
export function intervalArithmetic(calculation: Calculation): Sql {
  const { operator, left, right, type } = calculation;
  if (operator === 'div') {
    const [dividend, divisor] = [left, right].map((operand) => typed(asPhysical(operand, BIGINT), BIGINT));
    return integerArithmetic({ ...calculation, left: dividend, right: divisor });
  }
  const mode = strict(calculation.mode);
  const error = intervalOverflow('WITH_SUGGESTION');
  const sign = operator === '+' ? '+' : '-';
  if (left.constant === undefined || right.constant === undefined) {
    return fitInteger(NATIVE[sign](withRoom(left, type), right), type, mode, error);
  }
  return host(type, [left, right], (a: number | bigint, b: number | bigint) =>
    fitIntegerValue(exactResult(sign, BigInt(a), BigInt(b), [0, 0, 0]), type, mode, () => error),
  );
}

/** An ANSI interval times a number, or divided by one, to the nearest month or microsecond. */
export function scaleInterval(calculation: Calculation): Sql {
  const { operator, left, right, type } = calculation;
  const strictly = { ...calculation, mode: strict(calculation.mode) };
  const result = isFloating(right.type) ? scaleByFloat(strictly) : scaleExactly(strictly);
  if (operator === '*') return result;
  return unlessZeroDivisor(left, right, failure(strictly.mode, type, intervalZeroDivisor()), result);
}

function scalingOverflow({ operator, right, type }: Calculation): SqlError {
  // Spark has a class only for the least interval divided by the integer -1.
  if (operator === '/' && isIntegral(right.type)) return intervalOverflow('WITH_SUGGESTION');
  return new SqlError('INVALID_REQUEST', overflow('The result', type).detail);
}

function scaleByFloat(calculation: Calculation): Sql {
  const { operator, left, right, type, mode } = calculation;
  const [count, factor] = [left, right].map((operand) => clause`CAST(${operand} AS DOUBLE)`);
  const least = leastOf(type);
  return share([call('round', NATIVE[operator === '*' ? '*' : '/'](count, factor))], (rounded) =>
    // NaN is above every number, so it fails too.
    when(
      sql`${rounded} < ${least} OR ${rounded} >= ${-least}`,
      failure(mode, type, scalingOverflow(calculation)),
    ).otherwise(asPhysical(rounded, type)),
  );
}

function scaleExactly(calculation: Calculation): Sql {
  const { operator, left, right, type, mode } = calculation;
  const { precision, scale } = right.type.kind === 'decimal' ? right.type : { precision: 0, scale: 0 };
  const error = scalingOverflow(calculation);
  if (precision > NARROW_PRECISION || (left.constant !== undefined && right.constant !== undefined)) {
    return host(type, [left, right], (count: number | bigint, factor: number | bigint) => {
      if (operator === '/' && Number(factor) === 0) return fail(mode, intervalZeroDivisor());
      const exact = exactResult(operator, BigInt(count), BigInt(factor), [0, scale, 0]);
      return fitIntegerValue(exact, type, mode, () => error);
    });
  }
  const factor = asHugeint(right.type.kind === 'decimal' ? unscaled(right) : right);
  const unit = asInteger(powerOfTen(scale), Infinity);
  if (operator === '/') return fitInteger(roundedDivision(sql`${left} * ${unit}`, factor), type, mode, error);
  const product = sql`${left} * ${factor}`;
  return fitInteger(scale === 0 ? product : roundedDivision(product, unit), type, mode, error);
}
