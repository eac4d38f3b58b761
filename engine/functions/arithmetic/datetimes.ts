import { call, clause, isNull, NULL, or, sql, typed, when } from '../../sql/build';
import { host } from '../../sql/host';
import { asPhysical } from '../../sql/physical-types';
import { computeFirst, share } from '../../sql/share';
import type { Operand, Sql } from '../../sql/tree';
import { toInstant, toLocal } from '../../sql/zones';
import { BIGINT, DATE, INT, TIMESTAMP, TIMESTAMP_NTZ, type DataType } from '../../types/data-type';
import { addMonths, MICROS_PER_DAY } from '../../values/calendar';
import type { Zone } from '../../values/zone';
import type { LoweringCall } from '../framework/lowering-call';
import { NATIVE, type Calculation } from './calculation';
import { timeOfDayOnDate } from './calendar-intervals';
import { fail, failure, overflow, strict, type Mode } from './failures';

/** What an interval moves a point in time by, in the order in which Spark applies it. */
interface Steps {
  readonly months?: Sql;
  readonly days?: Sql;
  readonly micros?: Sql;
}

function stepsOf(interval: Operand, isBackward: boolean): Steps {
  const signed = (count: Sql): Sql => (isBackward ? sql`-${asPhysical(count, BIGINT)}` : count);
  if (interval.type.kind === 'year_month_interval') return { months: signed(interval) };
  if (interval.type.kind === 'day_time_interval') {
    const { constant } = interval;
    const isUnderOneDay = typeof constant === 'bigint' && constant / MICROS_PER_DAY === 0n;
    const days = isUnderOneDay ? undefined : signed(sql`${interval} // ${MICROS_PER_DAY}`);
    return { days, micros: signed(sql`${interval} % ${MICROS_PER_DAY}`) };
  }
  return {
    months: signed(sql`year(${interval}) * 12 + month(${interval})`),
    days: signed(call('day', interval)),
    micros: signed(sql`(hour(${interval}) * 60 + minute(${interval})) * 60000000 + microsecond(${interval})`),
  };
}

const microsOf = (timestamp: Sql): Sql => call('epoch_us', timestamp);

/** On the count of microseconds, since DuckDB's own arithmetic on instants goes through a calendar and is slow. */
function plusMicros(timestamp: Sql, micros: Sql, type: DataType): Sql {
  return call(
    type.kind === 'timestamp' ? 'make_timestamptz' : 'make_timestamp',
    sql`${microsOf(timestamp)} + ${micros}`,
  );
}

/** Moves an instant on the wall clock. Where the new time occurs twice, Java keeps the offset that it came from. */
function onWallClock(start: Sql, step: Sql, zone: Zone): Sql {
  if (zone.kind === 'fixed') return toInstant(sql`${toLocal(start, zone)} + ${step}`, zone);
  return share([start], (instant) =>
    share([toLocal(instant, zone)], (local) =>
      share([sql`${local} + ${step}`], (moved) =>
        share([plusMicros(instant, sql`${microsOf(moved)} - ${microsOf(local)}`, TIMESTAMP)], (atSameOffset) =>
          when(sql`${toLocal(atSameOffset, zone)} = ${moved}`, atSameOffset).otherwise(toInstant(moved, zone)),
        ),
      ),
    ),
  );
}

function moveTimestamp(start: Sql, type: DataType, { months, days, micros }: Steps, zone: Zone): Sql {
  let moved = start;
  for (const step of [
    months && call('to_months', asPhysical(months, INT)),
    days && call('to_days', asPhysical(days, INT)),
  ]) {
    if (step) moved = type.kind === 'timestamp' ? onWallClock(moved, step, zone) : sql`${moved} + ${step}`;
  }
  return micros ? plusMicros(moved, micros, type) : moved;
}

/** DuckDB raises when a result is out of range, which the `try_` functions turn into NULL. */
function guarded({ left, right, mode }: Calculation, body: (left: Operand, right: Operand) => Sql): Sql {
  if (mode !== 'try') return body(left, right);
  // DuckDB lifts a repeated expression out of a TRY, but not out of a CASE.
  return computeFirst([left, right], (a, b) => when(or(isNull(a), isNull(b)), NULL).otherwise(call('TRY', body(a, b))));
}

/** A timestamp, or a string that holds one, plus or minus an interval. */
export function shiftTimestamp(calculation: Calculation, lowering: LoweringCall): Sql {
  const { operator, left, type, mode } = calculation;
  if (type.kind === 'string') {
    const start = lowering.cast(left, TIMESTAMP, mode === 'try' && lowering.settings.ansi ? 'try' : undefined);
    const moved = shiftTimestamp({ ...calculation, left: start, type: TIMESTAMP }, lowering);
    return lowering.cast(typed(moved, TIMESTAMP), type);
  }
  return guarded(calculation, (start, interval) =>
    moveTimestamp(start, type, stepsOf(interval, operator === '-'), lowering.settings.zone),
  );
}

/** A date plus or minus a number of days or an interval. */
export function shiftDate(calculation: Calculation, { settings }: LoweringCall): Sql {
  const { operator, left, right, mode } = calculation;
  const sign = operator === '-' ? '-' : '+';
  if (right.type.kind === 'calendar_interval') {
    return guarded(calculation, (date, interval) =>
      dateWithSteps(date, stepsOf(interval, sign === '-'), mode, settings.zone),
    );
  }
  const unit = right.type.kind === 'day_time_interval' ? MICROS_PER_DAY : 1n;
  const countsMonths = right.type.kind === 'year_month_interval';
  if (left.constant !== undefined && right.constant !== undefined) {
    return host(DATE, [left, right], (date: number, count: number | bigint) => {
      const steps = Number(BigInt(count) / unit) * (sign === '-' ? -1 : 1);
      // Spark adds days in Java's int, which wraps around.
      if (!countsMonths) return (date + steps) | 0;
      const moved = addMonths(date, steps);
      return moved === (moved | 0) ? moved : fail(strict(mode), overflow('The result', DATE));
    });
  }
  return guarded(calculation, (date, count) => {
    if (countsMonths) return asPhysical(NATIVE[sign](date, call('to_months', count)), DATE);
    return NATIVE[sign](date, asPhysical(unit === 1n ? count : sql`${count} // ${unit}`, INT));
  });
}

/** Only outside ANSI mode may the interval have a time of day, and then the date is moved as a timestamp. */
function dateWithSteps(date: Sql, steps: Steps, mode: Mode, zone: Zone): Sql {
  const midnight = asPhysical(date, TIMESTAMP_NTZ);
  const byDays = asPhysical(moveTimestamp(midnight, TIMESTAMP_NTZ, { ...steps, micros: undefined }, zone), DATE);
  const withTime =
    mode === 'legacy'
      ? asPhysical(toLocal(moveTimestamp(toInstant(midnight, zone), TIMESTAMP, steps, zone), zone), DATE)
      : failure(mode, DATE, timeOfDayOnDate());
  return when(sql`${steps.micros ?? 0} <> 0 AND ${date} IS NOT NULL`, withTime).otherwise(byDays);
}

/** The interval from the right date or timestamp to the left one. */
export function difference(calculation: Calculation, { settings }: LoweringCall): Sql {
  const isCalendar = calculation.type.kind === 'calendar_interval';
  return guarded(calculation, (end, start) => {
    if (end.type.kind === 'date') return isCalendar ? period(end, start) : sql`(${end} - ${start}) * ${MICROS_PER_DAY}`;
    if (isCalendar) return call('to_microseconds', sql`${microsOf(end)} - ${microsOf(start)}`);
    // Spark subtracts what the wall clock shows, so a day with a change of offset still has 24 hours.
    const onClock = (value: Operand): Sql => (value.type.kind === 'timestamp' ? toLocal(value, settings.zone) : value);
    return sql`${microsOf(onClock(end))} - ${microsOf(onClock(start))}`;
  });
}

/** Whole months and the days that remain, as Java's `Period.between` counts them. */
function period(end: Sql, start: Sql): Sql {
  const dayGap = sql`day(${end}) - day(${start})`;
  return share([clause`date_diff('month', ${start}, ${end})`], (monthGap) => {
    const parts = (months: Sql, days: Sql): Sql =>
      sql`to_months(${asPhysical(months, INT)}) + to_days(${asPhysical(days, INT)})`;
    const lastWholeMonth = asPhysical(sql`${start} + to_months(${asPhysical(sql`${monthGap} - 1`, INT)})`, DATE);
    return when(sql`${monthGap} > 0 AND ${dayGap} < 0`, parts(sql`${monthGap} - 1`, sql`${end} - ${lastWholeMonth}`))
      .when(sql`${monthGap} < 0 AND ${dayGap} > 0`, parts(sql`${monthGap} + 1`, sql`${dayGap} - day(last_day(${end}))`))
      .otherwise(parts(monthGap, dayGap));
  });
}
