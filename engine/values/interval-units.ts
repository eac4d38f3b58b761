import { DAY_TIME_UNITS, type DayTimeIntervalType, type DayTimeUnit, type YearMonthUnit } from '../types/data-type';
import { MICROS_PER_DAY, MICROS_PER_HOUR, MICROS_PER_MINUTE, MICROS_PER_SECOND } from './calendar';

/** Each unit in what its kind of interval counts: months, or microseconds. */
export const UNIT_SIZE: Readonly<Record<YearMonthUnit | DayTimeUnit, bigint>> = {
  year: 12n,
  month: 1n,
  day: MICROS_PER_DAY,
  hour: MICROS_PER_HOUR,
  minute: MICROS_PER_MINUTE,
  second: MICROS_PER_SECOND,
};

/** The units that a day-time type shows, from the largest. */
export function unitsOf({ start, end }: DayTimeIntervalType): readonly DayTimeUnit[] {
  return DAY_TIME_UNITS.slice(DAY_TIME_UNITS.indexOf(start), DAY_TIME_UNITS.indexOf(end) + 1);
}

/** What stands before a unit's digits when a larger unit precedes it. */
export function separatorBefore(unit: DayTimeUnit): string {
  return unit === 'hour' ? ' ' : ':';
}

/** `DAY TO SECOND`, or `YEAR`. */
export function qualifierOf({ start, end }: { readonly start: string; readonly end: string }): string {
  return (start === end ? start : `${start} to ${end}`).toUpperCase();
}
