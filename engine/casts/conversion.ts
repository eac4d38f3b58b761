import type { Cast, CastMode } from '../plan/expression';
import type { Settings } from '../settings/settings';
import { call, clause, sql, when, NULL } from '../sql/build';
import { host } from '../sql/host';
import { asPhysical, physicalType } from '../sql/physical-types';
import type { Operand, Sql } from '../sql/tree';
import type { DataType } from '../types/data-type';
import type { Value } from '../values/value';

export interface CastOptions {
  readonly mode: CastMode;
  readonly settings: Settings;
  readonly origin?: Cast['origin'];
}

/** One cast, with the means to make the others that it is built from. */
export interface CastStep<From extends DataType = DataType, To extends DataType = DataType> extends CastOptions {
  readonly from: From;
  readonly to: To;
  compute(value: Value, from: DataType, to: DataType, mode?: CastMode): Value;
  lower(value: Operand, to: DataType, mode?: CastMode): Sql;
}

/** One cell of the cast matrix, in its two forms. They must agree on every value. */
export interface Conversion<From extends DataType = DataType, To extends DataType = DataType> {
  /** `value` is never NULL. A SqlError becomes NULL under TRY_CAST. */
  compute(value: NonNullable<Value>, cast: CastStep<From, To>): Value;
  /** `value` may be used any number of times. */
  lower(value: Operand, cast: CastStep<From, To>): Sql;
}

/** The cast in JavaScript, for the values that DuckDB cannot convert as Spark does. */
export function hosted(value: Operand, cast: CastStep): Sql {
  return host(cast.to, [value], (item: Value) => cast.compute(item, cast.from, cast.to));
}

/** DuckDB's own cast, where it is Spark's for every value. */
export function plainCast(value: Operand, { to }: CastStep): Sql {
  return asPhysical(value, to);
}

/** DuckDB's cast with NULL for a failure. Unlike TRY(), it lets the operand's own errors through. */
export function tryPhysical(value: Sql, type: DataType): Sql {
  return clause`TRY_CAST(${value} AS ${physicalType(type)})`;
}

/** `attempt`, or `fallback` for the rows where that is NULL although `value` is not. */
export function orElse(value: Sql, attempt: Sql, fallback: Sql): Sql {
  return call('coalesce', attempt, when(sql`${value} IS NOT NULL`, fallback).otherwise(NULL));
}

/** For the casts that raise errors outside ANSI mode too. */
export function strictly<Step extends CastStep>(cast: Step): Step {
  return cast.mode === 'legacy' ? { ...cast, mode: 'ansi' } : cast;
}
