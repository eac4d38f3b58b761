import { and, sql } from '../../sql/build';
import { asPhysical } from '../../sql/physical-types';
import type { Operand, Sql } from '../../sql/tree';
import {
  BIGINT,
  CALENDAR_INTERVAL,
  DAY_TIME_INTERVAL,
  decimalType,
  INT,
  YEAR_MONTH_INTERVAL,
} from '../../types/data-type';
import { MICROS_PER_DAY, MICROS_PER_HOUR, MICROS_PER_MINUTE } from '../../values/calendar';
import { fitsInBits } from '../../values/integers';
import { unscaled } from '../arithmetic/decimal-forms';
import { fail, intervalOverflow, modeOf, overflow, type Mode } from '../arithmetic/failures';
import { optional } from '../framework/parameters';
import { scalar } from '../framework/scalar';
import { isWithin, nativeIfOrdinary } from './dispatch';

const COUNT = optional(INT, 0);
const SECONDS = optional(decimalType(18, 6), 0n);

/** No sum of counts up to this size overflows, whatever their units. */
const ORDINARY_COUNT = 50_000_000;

function areOrdinary(counts: readonly Operand[]): Sql {
  return and(...counts.map((count) => isWithin(count, ORDINARY_COUNT)));
}

/** Adds counts of units from the left, as Java does. Gives undefined if any step overflows. */
function exactSum(bits: number, ...terms: (readonly [count: number | bigint, unit: bigint])[]): bigint | undefined {
  let sum = 0n;
  for (const [count, unit] of terms) {
    const term = BigInt(count) * unit;
    sum += term;
    if (!fitsInBits(term, bits) || !fitsInBits(sum, bits)) return undefined;
  }
  return sum;
}

function clockMicros(hours: Operand, minutes: Operand, seconds: Operand): Sql {
  const allMinutes = sql`${asPhysical(hours, BIGINT)} * 60 + ${minutes}`;
  return sql`${allMinutes} * ${MICROS_PER_MINUTE} + ${unscaled(seconds)}`;
}

function calendarInterval(args: readonly Operand[], mode: Mode): Sql {
  const [years, months, weeks, days, hours, minutes, seconds] = args;
  const calendarPart = sql`to_months(${years} * 12 + ${months}) + to_days(${weeks} * 7 + ${days})`;
  return nativeIfOrdinary(CALENDAR_INTERVAL, args, {
    isOrdinary: areOrdinary(args.slice(0, 6)),
    native: sql`${calendarPart} + to_microseconds(${clockMicros(hours, minutes, seconds)})`,
    compute(y: number, m: number, w: number, d: number, h: number, min: number, secondMicros: bigint) {
      const allMonths = exactSum(32, [m, 1n], [y, 12n]);
      const allDays = exactSum(32, [d, 1n], [w, 7n]);
      const micros = exactSum(64, [secondMicros, 1n], [h, MICROS_PER_HOUR], [min, MICROS_PER_MINUTE]);
      if (allMonths === undefined || allDays === undefined || micros === undefined) {
        return fail(mode, overflow('The result', CALENDAR_INTERVAL));
      }
      return { months: Number(allMonths), days: Number(allDays), micros };
    },
  });
}

export const makeInterval = scalar({
  name: 'make_interval',
  summary: 'Builds a calendar interval from years, months, weeks, days, hours, minutes and seconds.',
  parameters: [COUNT, COUNT, COUNT, COUNT, COUNT, COUNT, SECONDS],
  returns: CALENDAR_INTERVAL,
  nullable: ({ args, settings }) => !settings.ansi || args.some((arg) => arg.nullable),
  javascript: 'sometimes',
  lower: (args, { settings }) => calendarInterval(args, modeOf(settings)),
  examples: [['make_interval(0, 14, 2, 1)', '1 years 2 months 15 days']],
});

export const tryMakeInterval = scalar({
  name: 'try_make_interval',
  summary: 'Builds a calendar interval as make_interval does, or gives NULL if it is too long.',
  parameters: [INT, COUNT, COUNT, COUNT, COUNT, COUNT, SECONDS],
  returns: CALENDAR_INTERVAL,
  nullable: true,
  javascript: 'sometimes',
  lower: (args) => calendarInterval(args, 'try'),
  examples: [['try_make_interval(200000000)', 'NULL']],
});

export const makeDayTimeInterval = scalar({
  name: 'make_dt_interval',
  summary: 'Builds a day-time interval from days, hours, minutes and seconds.',
  parameters: [COUNT, COUNT, COUNT, SECONDS],
  returns: DAY_TIME_INTERVAL,
  javascript: 'sometimes',
  lower: (args) =>
    nativeIfOrdinary(DAY_TIME_INTERVAL, args, {
      isOrdinary: areOrdinary(args.slice(0, 3)),
      native: sql`${args[0]} * ${MICROS_PER_DAY} + ${clockMicros(args[1], args[2], args[3])}`,
      compute: (days: number, hours: number, minutes: number, micros: bigint) =>
        exactSum(64, [micros, 1n], [days, MICROS_PER_DAY], [hours, MICROS_PER_HOUR], [minutes, MICROS_PER_MINUTE]) ??
        fail('ansi', intervalOverflow('WITHOUT_SUGGESTION')),
    }),
  examples: [['string(make_dt_interval(1, 25, 0, 0.5))', "INTERVAL '2 01:00:00.5' DAY TO SECOND"]],
});

export const makeYearMonthInterval = scalar({
  name: 'make_ym_interval',
  summary: 'Builds a year-month interval from years and months.',
  parameters: [COUNT, COUNT],
  returns: YEAR_MONTH_INTERVAL,
  javascript: 'sometimes',
  lower: (args) =>
    nativeIfOrdinary(YEAR_MONTH_INTERVAL, args, {
      isOrdinary: areOrdinary(args),
      native: sql`${args[0]} * 12 + ${args[1]}`,
      compute(years: number, months: number) {
        const total = years * 12 + months;
        return total === (total | 0) ? total : fail('ansi', intervalOverflow('WITHOUT_SUGGESTION'));
      },
    }),
  examples: [['string(make_ym_interval(1, 14))', "INTERVAL '2-2' YEAR TO MONTH"]],
});
