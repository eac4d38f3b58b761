import { SqlError } from '../../errors/sql-error';
import { host } from '../../sql/host';
import type { Operand, Sql } from '../../sql/tree';
import { CALENDAR_INTERVAL } from '../../types/data-type';
import { MICROS_PER_DAY } from '../../values/calendar';
import type { CalendarInterval } from '../../values/value';
import type { Calculation } from './calculation';
import { fail, intervalZeroDivisor, overflow, type Mode } from './failures';

const ZERO: CalendarInterval = { months: 0, days: 0, micros: 0n };

/** Each field is added on its own, and outside ANSI mode wraps around on its own. */
function combine(left: CalendarInterval, right: CalendarInterval, sign: 1 | -1, mode: Mode): CalendarInterval | null {
  const [months, days] = [left.months + sign * right.months, left.days + sign * right.days];
  const micros = left.micros + BigInt(sign) * right.micros;
  const wrapped = { months: months | 0, days: days | 0, micros: BigInt.asIntN(64, micros) };
  const fits = wrapped.months === months && wrapped.days === days && wrapped.micros === micros;
  return fits || mode === 'legacy' ? wrapped : fail(mode, overflow('The result', CALENDAR_INTERVAL));
}

export function addCalendarIntervals({ operator, left, right, type, mode }: Calculation): Sql {
  const sign = operator === '+' ? 1 : -1;
  return host(type, [left, right], (a: CalendarInterval, b: CalendarInterval) => combine(a, b, sign, mode));
}

export function negateCalendarInterval(interval: Operand, mode: Mode): Sql {
  return host(CALENDAR_INTERVAL, [interval], (value: CalendarInterval) => combine(ZERO, value, -1, mode));
}

/** Java's conversion of a double to an integer of this many bits: NaN is zero, and the rest saturates. */
function saturate(value: number, bits: 32 | 64): bigint {
  const limit = 1n << BigInt(bits - 1);
  if (Number.isNaN(value)) return 0n;
  if (value >= limit) return limit - 1n;
  return value <= -limit ? -limit : BigInt(Math.trunc(value));
}

/** A fraction of a month is dropped, and a fraction of a day moves to the microseconds. */
function fromFractions(months: number, days: number, micros: number, mode: Mode): CalendarInterval | null {
  const [wholeMonths, wholeDays] = [months, days].map((count) => Number(saturate(count, 32)));
  if (mode !== 'legacy' && (Math.abs(months - wholeMonths) >= 1 || Math.abs(days - wholeDays) >= 1)) {
    return fail(mode, overflow('The result', CALENDAR_INTERVAL));
  }
  const allMicros = Math.round(micros + Number(MICROS_PER_DAY) * (days - wholeDays));
  return { months: wholeMonths, days: wholeDays, micros: saturate(allMicros, 64) };
}

export function scaleCalendarInterval({ operator, left, right, type, mode }: Calculation): Sql {
  return host(type, [left, right], ({ months, days, micros }: CalendarInterval, factor: number) => {
    if (operator === '/' && factor === 0) return fail(mode, intervalZeroDivisor());
    const scale = (count: number): number => (operator === '*' ? count * factor : count / factor);
    return fromFractions(scale(months), scale(days), scale(Number(micros)), mode);
  });
}

export function timeOfDayOnDate(): SqlError {
  const detail = 'An interval with hours, minutes or seconds cannot be added to a date. Cast the date to TIMESTAMP.';
  return new SqlError('INVALID_INTERVAL_WITH_MICROSECONDS_ADDITION', detail);
}
