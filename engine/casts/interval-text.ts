/** The forms of `values/interval-format.ts`, in DuckDB. */
import { call, list, sql, text, when } from '../sql/build';
import type { Sql } from '../sql/tree';
import { DAY_TIME_INTERVAL, type DayTimeIntervalType, type YearMonthIntervalType } from '../types/data-type';
import { qualifierOf, separatorBefore, UNIT_SIZE, unitsOf } from '../values/interval-units';

function signOf(value: Sql): Sql {
  return when(sql`${value} < 0`, text('-')).otherwise(text(''));
}

/** The sign goes last, since the least value has no absolute value. */
function amountOf(value: Sql, unit: bigint, within?: bigint): Sql {
  return within ? sql`abs(${value} % ${within} // ${unit})` : sql`abs(CAST(${value} AS BIGINT) // ${unit})`;
}

function asLiteral(body: Sql, qualifier: string): Sql {
  return sql`${list([text("INTERVAL '"), body, text(`' ${qualifier}`)], ' || ')}`;
}

export function yearMonthClientText(months: Sql): Sql {
  return call('printf', text('%s%d-%d'), signOf(months), amountOf(months, 12n), amountOf(months, 1n, 12n));
}

export function yearMonthText(months: Sql, type: YearMonthIntervalType): Sql {
  const lone = sql`${signOf(months)} || ${amountOf(months, UNIT_SIZE[type.start])}`;
  return asLiteral(type.start === type.end ? lone : yearMonthClientText(months), qualifierOf(type));
}

function wholeUnits(micros: Sql, type: DayTimeIntervalType): Sql {
  const units = unitsOf(type);
  const formats = units.map(
    (unit, index) => (index > 0 ? separatorBefore(unit) : '') + (unit === 'day' ? '%d' : '%02d'),
  );
  const amounts = units.map((unit, index) =>
    amountOf(micros, UNIT_SIZE[unit], index > 0 ? UNIT_SIZE[units[index - 1]] : undefined),
  );
  return call('printf', text(`%s${formats.join('')}`), signOf(micros), ...amounts);
}

function fractionOf(micros: Sql): Sql {
  return call('printf', text('.%06d'), amountOf(micros, 1n, UNIT_SIZE.second));
}

export function dayTimeClientText(micros: Sql): Sql {
  return sql`${wholeUnits(micros, DAY_TIME_INTERVAL)} || ${fractionOf(micros)} || '000'`;
}

export function dayTimeText(micros: Sql, type: DayTimeIntervalType): Sql {
  const whole = wholeUnits(micros, type);
  const body = type.end === 'second' ? sql`${whole} || rtrim(${fractionOf(micros)}, '.0')` : whole;
  return asLiteral(body, qualifierOf(type));
}
