import { boundedDecimal, wholeDigits } from '../../coercion/decimal-rules';
import { SqlError } from '../../errors/sql-error';
import { call, FALSE, nullIfAnyNull, sql, when } from '../../sql/build';
import { host } from '../../sql/host';
import { literal } from '../../sql/literal';
import { asPhysical } from '../../sql/physical-types';
import type { Operand, Sql } from '../../sql/tree';
import { decimalType, MAX_DECIMAL_PRECISION, type DecimalType } from '../../types/data-type';
import { typeSql } from '../../types/type-names';
import { fitsPrecision, powerOfTen } from '../../values/decimal';
import { decimalTypeOf, NARROW_PRECISION } from '../arithmetic/decimal-forms';
import { modeOf, overflow } from '../arithmetic/failures';
import { fitInteger, fitIntegerValue, withRoom } from '../arithmetic/integer-range';
import type { LoweringCall } from '../framework/lowering-call';
import { dropDigits, type Rounding } from './rounded-values';

/** A number cut toward zero at some place. */
interface Cut {
  /** What was cut off, with the number's sign. */
  readonly rest: Sql;
  /** Half a unit of the place, unless the number's type cannot reach that. */
  readonly half: Sql | undefined;
  /** Whether the last digit that was kept is odd. */
  readonly isOdd: Sql;
}

/** Whether rounding moves the cut number one unit away from zero. */
function goesOutward({ rest, half, isOdd }: Cut, rounding: Rounding): Sql {
  if (rounding === 'ceiling') return sql`sign(${rest}) > 0`;
  if (rounding === 'floor') return sql`sign(${rest}) < 0`;
  if (!half) return FALSE;
  if (rounding === 'half-up') return sql`abs(${rest}) >= ${half}`;
  return sql`abs(${rest}) > ${half} OR abs(${rest}) = ${half} AND ${isOdd}`;
}

export function roundInteger(value: Operand, places: number, rounding: Rounding, context: LoweringCall): Sql {
  if (places >= 0) return value;
  const { type } = value;
  const [mode, error, unit] = [modeOf(context.settings), overflow('The rounded number', type), powerOfTen(-places)];
  if (value.constant !== undefined) {
    return host(type, [value], (whole: number | bigint) =>
      fitIntegerValue(dropDigits(BigInt(whole), -places, rounding) * unit, type, mode, () => error),
    );
  }
  if (unit > 2n ** 64n) return nullIfAnyNull([value], asPhysical(sql`0`, type));
  const rest = sql`${value} % ${unit}`;
  const cut = { rest, half: sql`${unit / 2n}`, isOdd: sql`${value} // ${unit} % 2 <> 0` };
  const step = when(goesOutward(cut, rounding), sql`sign(${value}) * ${unit}::HUGEINT`).otherwise(0);
  return fitInteger(sql`${withRoom(sql`${value} - ${rest}`, type)} + ${step}`, type, mode, error);
}

/** It has one more whole digit, for a carry. */
export function roundedDecimalType(type: DecimalType, places: number): DecimalType {
  const whole = wholeDigits(type) + 1;
  if (places < 0) return boundedDecimal(Math.max(whole, 1 - places), 0);
  const scale = Math.min(type.scale, places);
  return boundedDecimal(whole + scale, scale);
}

function roundInHost(value: Operand, places: number, rounding: Rounding, type: DecimalType): Sql {
  const dropped = decimalTypeOf(value).scale - places;
  return host(type, [value], (unscaled: bigint) => {
    const rounded = dropDigits(unscaled, dropped, rounding) * powerOfTen(type.scale - places);
    if (fitsPrecision(rounded, type.precision)) return rounded;
    const detail = `The rounded number has too many digits for ${typeSql(type)}.`;
    throw new SqlError('NUMERIC_VALUE_OUT_OF_RANGE.WITHOUT_SUGGESTION', detail);
  });
}

/** DuckDB's `trunc` and `round` give zero once the place is left of the type's digits, so it gets more of them. */
function truncated(value: Operand, places: number, type: DecimalType): Sql {
  if (places >= 0) return call('trunc', value, places);
  const precision = type.precision <= NARROW_PRECISION ? NARROW_PRECISION : MAX_DECIMAL_PRECISION;
  return call('trunc', asPhysical(call('trunc', value), decimalType(precision, 0)), places);
}

export function roundDecimal(value: Operand, places: number, rounding: Rounding, context: LoweringCall): Sql {
  const [from, type] = [decimalTypeOf(value), context.type as DecimalType];
  if (places >= from.scale || (places >= 0 && rounding === 'half-up')) return context.cast(value, type);
  const hosted = roundInHost(value, places, rounding, type);
  if (value.constant !== undefined || -places >= MAX_DECIMAL_PRECISION - 1) return hosted;

  const kept = asPhysical(truncated(value, places, type), type);
  const unit = powerOfTen(type.scale - places);
  const half = powerOfTen(from.scale - places) / 2n;
  const cut = {
    rest: sql`${value} - ${asPhysical(kept, from)}`,
    half: fitsPrecision(half, from.precision) ? literal(half, from) : undefined,
    isOdd: sql`sign(${kept} % ${literal(2n * unit, type)}) <> 0`,
  };
  const step = when(sql`sign(${value}) < 0`, literal(-unit, type)).otherwise(literal(unit, type));
  const rounded = when(goesOutward(cut, rounding), asPhysical(sql`${kept} + ${step}`, type)).otherwise(kept);
  if (wholeDigits(from) < MAX_DECIMAL_PRECISION) return rounded;
  const mayOverflow = sql`abs(${value}) > ${literal(powerOfTen(MAX_DECIMAL_PRECISION) - unit, from)}`;
  return when(mayOverflow, hosted).otherwise(rounded);
}
