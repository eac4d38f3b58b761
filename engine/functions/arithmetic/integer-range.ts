import { call, clause, sql, when } from '../../sql/build';
import { asPhysical, physicalType } from '../../sql/physical-types';
import { share } from '../../sql/share';
import type { Sql } from '../../sql/tree';
import type { DataType } from '../../types/data-type';
import { INTEGRAL_BITS, isIntegral } from '../../types/predicates';
import type { SqlError } from '../../errors/sql-error';
import type { Value } from '../../values/value';
import { fail, failure, type Mode } from './failures';

/** The width of an integer type, or of the count that stands for an ANSI interval. */
export function bitsOf(type: DataType): number {
  if (isIntegral(type)) return INTEGRAL_BITS[type.kind];
  return type.kind === 'year_month_interval' ? 32 : 64;
}

export function leastOf(type: DataType): bigint {
  return -(1n << BigInt(bitsOf(type) - 1));
}

export function asHugeint(value: Sql): Sql {
  return clause`CAST(${value} AS HUGEINT)`;
}

/** The value in a DuckDB type with room for the product of any two of its own. */
export function withRoom(value: Sql, type: DataType): Sql {
  return bitsOf(type) === 64 ? asHugeint(value) : clause`CAST(${value} AS BIGINT)`;
}

/** The low bits of a wider integer, as Java keeps them. */
export function wrapAround(wide: Sql, type: DataType): Sql {
  const half = -leastOf(type);
  return asPhysical(sql`((${wide} + ${half}) & ${2n * half - 1n}) - ${half}`, type);
}

/** Integer division in which a half rounds away from zero. The dividend has room for half of the divisor. */
export function roundedDivision(dividend: Sql, divisor: Sql): Sql {
  return share([dividend, divisor], (n, d) => sql`(${n} + sign(${n}) * (abs(${d}) >> 1)) // ${d}`);
}

/** A wider integer as `type`. If it does not fit, the mode says what happens. */
export function fitInteger(wide: Sql, type: DataType, mode: Mode, error: SqlError): Sql {
  if (mode === 'legacy') return wrapAround(wide, type);
  if (mode === 'try') return call('TRY_CAST', clause`${wide} AS ${physicalType(type)}`);
  const least = leastOf(type);
  return share([wide], (value) =>
    when(sql`${value} NOT BETWEEN ${least} AND ${-least - 1n}`, failure(mode, type, error)).otherwise(
      asPhysical(value, type),
    ),
  );
}

/** `fitInteger`, for a value computed in JavaScript. */
export function fitIntegerValue(exact: bigint, type: DataType, mode: Mode, error: () => SqlError): Value {
  const wrapped = BigInt.asIntN(bitsOf(type), exact);
  if (wrapped !== exact && mode !== 'legacy') return fail(mode, error());
  return bitsOf(type) === 64 ? wrapped : Number(wrapped);
}
