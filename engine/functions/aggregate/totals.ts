import { boundedDecimal } from '../../coercion/decimal-rules';
import { isNull, sql, typed, when } from '../../sql/build';
import { host } from '../../sql/host';
import { literal } from '../../sql/literal';
import { asPhysical } from '../../sql/physical-types';
import type { Operand, Sql } from '../../sql/tree';
import { arrayType, BIGINT, DOUBLE, MAX_DECIMAL_PRECISION, type DataType } from '../../types/data-type';
import { isAnsiInterval, isFloating, isIntegral } from '../../types/predicates';
import { fitsPrecision, powerOfTen } from '../../values/decimal';
import { decimalTypeOf, hasMoreDigits } from '../arithmetic/decimal-forms';
import { decimalOverflow, failure, intervalOverflow, overflow, strict, type Mode } from '../arithmetic/failures';
import { bitsOf, fitInteger } from '../arithmetic/integer-range';
import type { AggregateLoweringCall } from '../framework/aggregate';

/** The digits that Spark adds to a decimal for its sum. */
const SUM_DIGITS = 10;

/** DuckDB's 128 bits hold the sum of a hundred million values with this many digits. */
const MOST_DIGITS_SUMMED_SAFELY = 30;

export function sumType(type: DataType): DataType {
  if (type.kind === 'decimal') return boundedDecimal(type.precision + SUM_DIGITS, type.scale);
  if (isIntegral(type)) return BIGINT;
  return isFloating(type) ? DOUBLE : type;
}

/** The sum of a number or an interval, in `sumType`. */
export function total(value: Operand, mode: Mode, call: AggregateLoweringCall): Sql {
  const type = sumType(value.type);
  if (type.kind === 'decimal') return decimalTotal(value, mode, call);
  if (type.kind === 'double') return call.aggregate('sum', [asPhysical(value, DOUBLE)]);
  // DuckDB sums integers in 128 bits.
  const wide = call.aggregate('sum', [value]);
  if (isAnsiInterval(type)) return fitInteger(wide, type, strict(mode), intervalOverflow('WITH_SUGGESTION'));
  return bitsOf(value.type) < 64 ? asPhysical(wide, type) : fitInteger(wide, type, mode, overflow('The sum', type));
}

function decimalTotal(value: Operand, mode: Mode, call: AggregateLoweringCall): Sql {
  const type = sumType(value.type);
  const { precision } = decimalTypeOf(value);
  if (value.narrow || precision + SUM_DIGITS <= MAX_DECIMAL_PRECISION) {
    return asPhysical(call.aggregate('sum', [value.narrow ?? value]), type);
  }
  const bound = powerOfTen(MAX_DECIMAL_PRECISION);
  // Spark's class depends on whether the sum is per group.
  const error = call.mayBeEmpty ? decimalOverflow(type) : overflow('The sum', type);
  // DuckDB's sum can pass 38 digits unnoticed, and raises only past 128 bits.
  const checked = (sum: Sql): Sql =>
    when(sql`abs(${sum}) > ${literal(bound - 1n, type)}`, failure(mode, type, error)).otherwise(sum);
  if (mode === 'ansi' || precision <= MOST_DIGITS_SUMMED_SAFELY) return checked(call.aggregate('sum', [value]));

  // An overflow must give NULL here, so the values that could make DuckDB raise are added in JavaScript.
  const isHuge = hasMoreDigits(value, MOST_DIGITS_SUMMED_SAFELY);
  const usual = typed(call.aggregate('sum', [value], { filter: sql`NOT ${isHuge}` }), type);
  const huge = typed(call.aggregate('list', [value], { filter: isHuge }), arrayType(value.type));
  const addAll = (start: bigint | null, values: readonly bigint[] | null): bigint | null => {
    const sum = (values ?? []).reduce((sofar, next) => sofar + next, start ?? 0n);
    return fitsPrecision(sum, MAX_DECIMAL_PRECISION) ? sum : null;
  };
  return when(isNull(huge), checked(usual)).otherwise(host(type, [usual, huge], addAll, { takesNulls: true }));
}
