import { call, clause, sql, text } from '../../sql/build';
import { literal } from '../../sql/literal';
import { asPhysical } from '../../sql/physical-types';
import type { Operand, Sql } from '../../sql/tree';
import { decimalType, MAX_DECIMAL_PRECISION, type DecimalType } from '../../types/data-type';
import { powerOfTen } from '../../values/decimal';

/** The most digits that DuckDB keeps in 64 bits. */
export const NARROW_PRECISION = 18;

export function decimalTypeOf(operand: Operand): DecimalType {
  if (operand.type.kind !== 'decimal') throw new Error(`Not a decimal: ${operand.type.kind}`);
  return operand.type;
}

/** The same value in 64 bits, if there is such a form. */
export function narrowForm(operand: Operand): Sql | undefined {
  const { precision, scale } = decimalTypeOf(operand);
  if (precision <= NARROW_PRECISION) return operand;
  const { constant } = operand;
  const fits = typeof constant === 'bigint' && constant.toString().length <= NARROW_PRECISION;
  return fits && scale <= NARROW_PRECISION ? literal(constant, decimalType(NARROW_PRECISION, scale)) : operand.narrow;
}

export function asWide(value: Sql, scale: number): Sql {
  return asPhysical(value, decimalType(MAX_DECIMAL_PRECISION, scale));
}

/** Whether the unscaled value has more than `digits` digits, which is fewer than its type allows. */
export function hasMoreDigits(operand: Operand, digits: number): Sql {
  return sql`abs(${operand}) >= ${literal(powerOfTen(digits), operand.type)}`;
}

/** A whole number of DuckDB's type for this many digits. */
export function asInteger(value: Sql | bigint, digits: number): Sql {
  const spelled = typeof value === 'bigint' ? text(value.toString()) : value;
  return digits <= NARROW_PRECISION ? clause`CAST(${spelled} AS BIGINT)` : clause`CAST(${spelled} AS HUGEINT)`;
}

/** A decimal's digits as an integer, given that it has at most `digits` of them. DuckDB has no function for it. */
export function unscaled(operand: Operand, digits: number = decimalTypeOf(operand).precision): Sql {
  const { scale } = decimalTypeOf(operand);
  if (typeof operand.constant === 'bigint') return asInteger(operand.constant, decimalTypeOf(operand).precision);
  if (scale === 0) return asInteger(operand, digits);
  if (digits + scale > MAX_DECIMAL_PRECISION || scale === MAX_DECIMAL_PRECISION) {
    return asInteger(call('replace', clause`CAST(${operand} AS VARCHAR)`, text('.'), text('')), digits);
  }
  const factor = literal(powerOfTen(scale), decimalType(scale + 1, 0));
  return asInteger(sql`${digits + scale <= NARROW_PRECISION ? operand : asWide(operand, scale)} * ${factor}`, digits);
}

/** The decimal whose digits are an integer of at most `digits` digits. */
export function scaled(integer: Sql, digits: number, scale: number): Sql {
  const precision = Math.max(digits, scale + 1) <= NARROW_PRECISION ? NARROW_PRECISION : MAX_DECIMAL_PRECISION;
  const whole = asPhysical(integer, decimalType(precision, 0));
  return scale === 0 ? whole : sql`${whole} * ${literal(1n, decimalType(scale, scale))}`;
}
