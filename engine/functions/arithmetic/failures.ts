import { SqlError } from '../../errors/sql-error';
import type { CastMode } from '../../plan/expression';
import type { Settings } from '../../settings/settings';
import { sql, when } from '../../sql/build';
import { nullOf } from '../../sql/physical-types';
import { raise } from '../../sql/raise';
import type { Operand, Sql } from '../../sql/tree';
import type { DataType } from '../../types/data-type';
import { typeSql } from '../../types/type-names';

/** As for casts: `ansi` raises, `legacy` wraps around or gives NULL, and `try` gives NULL. */
export type Mode = CastMode;

export function modeOf(settings: Settings): Mode {
  return settings.ansi ? 'ansi' : 'legacy';
}

/** Interval arithmetic raises its errors outside ANSI mode too. */
export function strict(mode: Mode): Mode {
  return mode === 'legacy' ? 'ansi' : mode;
}

/** What a row gets when its result does not exist: the error in ANSI mode, and otherwise NULL. */
export function failure(mode: Mode, type: DataType, error: SqlError): Sql {
  return mode === 'ansi' ? raise(type, error.errorClass, error.detail) : nullOf(type);
}

/** `failure`, for a value computed in JavaScript. */
export function fail(mode: Mode, error: SqlError): null {
  if (mode === 'ansi') throw error;
  return null;
}

/** `result`, unless the divisor is zero. A NULL dividend gives NULL even then. */
export function unlessZeroDivisor(dividend: Sql, divisor: Operand, onZero: Sql, result: Sql): Sql {
  if (divisor.constant !== undefined && Number(divisor.constant) !== 0) return result;
  return when(sql`${divisor} = 0 AND ${dividend} IS NOT NULL`, onZero).otherwise(result);
}

export function zeroDivisor(operator: string): SqlError {
  return operator === '%' || operator === 'pmod'
    ? new SqlError('REMAINDER_BY_ZERO', 'The divisor of a remainder is zero. try_mod gives NULL instead.')
    : new SqlError('DIVIDE_BY_ZERO', 'The divisor is zero. try_divide gives NULL instead.');
}

export function intervalZeroDivisor(): SqlError {
  return new SqlError('INTERVAL_DIVIDED_BY_ZERO', 'An interval is divided by zero. try_divide gives NULL instead.');
}

/** `what` is a noun phrase: "The sum". */
export function overflow(what: string, type: DataType): SqlError {
  return new SqlError('ARITHMETIC_OVERFLOW', `${what} is outside the range of ${typeSql(type)}.`);
}

/** Spark has another class for `+`, `-` and `*` on the two small integer types. */
export function binaryOverflow(what: string, type: DataType): SqlError {
  const error = overflow(what, type);
  const isSmall = type.kind === 'tinyint' || type.kind === 'smallint';
  return isSmall ? new SqlError('BINARY_ARITHMETIC_OVERFLOW', error.detail) : error;
}

export function decimalOverflow(type: DataType): SqlError {
  const detail = `The result has too many digits for ${typeSql(type)}.`;
  return new SqlError('NUMERIC_VALUE_OUT_OF_RANGE.WITH_SUGGESTION', detail);
}

export function intervalOverflow(subclass: 'WITH_SUGGESTION' | 'WITHOUT_SUGGESTION'): SqlError {
  return new SqlError(`INTERVAL_ARITHMETIC_OVERFLOW.${subclass}`, 'The result is outside the range of an interval.');
}
