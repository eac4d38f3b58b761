import { exactly } from '../../coercion/expected-type';
import { SqlError } from '../../errors/sql-error';
import type { Settings } from '../../settings/settings';
import { and, call, NULL, sql, typed, when } from '../../sql/build';
import { asPhysical } from '../../sql/physical-types';
import type { Operand, Sql } from '../../sql/tree';
import {
  BIGINT,
  DATE,
  decimalType,
  INT,
  STRING,
  TIME,
  TIMESTAMP,
  TIMESTAMP_NTZ,
  type DataType,
} from '../../types/data-type';
import {
  daysFromCivil,
  isValidDate,
  MICROS_PER_MINUTE,
  MICROS_PER_SECOND,
  microsFromDays,
} from '../../values/calendar';
import { checkedMicros } from '../../values/datetime-pattern/timestamp-range';
import { NANOS_PER_MICRO } from '../../values/time-of-day';
import { unscaled } from '../arithmetic/decimal-forms';
import { fail, modeOf, overflow, type Mode } from '../arithmetic/failures';
import type { ScalarDefinition } from '../framework/definition';
import type { LoweringCall } from '../framework/lowering-call';
import { folded, optional } from '../framework/parameters';
import { scalar, type ScalarForm } from '../framework/scalar';
import { isWithin, nativeIfOrdinary } from './dispatch';
import { instantAt, localAt, microsOf, once } from './wall-clock';

const LARGEST_JAVA_YEAR = 999_999_999;
const ORDINARY_YEARS = 200_000;

function outOfBounds(detail: string): SqlError {
  return new SqlError('DATETIME_FIELD_OUT_OF_BOUNDS.WITH_SUGGESTION', detail);
}

function daysOf(year: number, month: number, day: number, mode: Mode): number | null {
  if (isValidDate({ year, month, day }) && Math.abs(year) <= LARGEST_JAVA_YEAR) {
    return daysFromCivil({ year, month, day });
  }
  return fail(mode, outOfBounds(`There is no date with year ${year}, month ${month} and day ${day}.`));
}

function isOrdinaryDate(year: Sql, month: Sql, day: Sql): Sql {
  const isLeap = sql`${year} % 4 = 0 AND (${year} % 100 <> 0 OR ${year} % 400 = 0)`;
  const lastDay = when(sql`${month} = 2`, when(isLeap, 29).otherwise(28))
    .when(sql`${month} IN (4, 6, 9, 11)`, 30)
    .otherwise(31);
  return and(isWithin(year, ORDINARY_YEARS), sql`${month} BETWEEN 1 AND 12`, sql`${day} BETWEEN 1 AND ${lastDay}`);
}

export const makeDate = scalar({
  name: 'make_date',
  summary: 'Builds a date from a year, a month and a day.',
  parameters: [INT, INT, INT],
  returns: DATE,
  nullable: ({ args, settings }) => !settings.ansi || args.some((arg) => arg.nullable),
  javascript: 'sometimes',
  lower: (args, { settings }) =>
    nativeIfOrdinary(DATE, args, {
      isOrdinary: isOrdinaryDate(args[0], args[1], args[2]),
      native: call('make_date', ...args),
      compute(year: number, month: number, day: number) {
        const days = daysOf(year, month, day, modeOf(settings));
        if (days !== null && days !== (days | 0)) throw overflow(`The year ${year}`, DATE);
        return days;
      },
    }),
  examples: [['make_date(2000, 2, 29)', '2000-02-29']],
});

/** A whole 60th second is the start of the next minute. */
function microsOfDay(hour: number, minute: number, micros: bigint, mode: Mode): bigint | null {
  if (micros > MICROS_PER_MINUTE && micros < MICROS_PER_MINUTE + MICROS_PER_SECOND) {
    return fail(mode, new SqlError('INVALID_FRACTION_OF_SECOND', 'The second 60 cannot have a fraction.'));
  }
  if (hour < 0 || hour > 23 || minute < 0 || minute > 59 || micros < 0n || micros > MICROS_PER_MINUTE) {
    const fields = `hour ${hour}, minute ${minute} and second ${Number(micros) / 1e6}`;
    return fail(mode, outOfBounds(`There is no time of day with ${fields}.`));
  }
  return BigInt(hour * 60 + minute) * MICROS_PER_MINUTE + micros;
}

function localFromFields(fields: readonly Operand[], mode: Mode): Sql {
  const [year, month, day, hour, minute, seconds] = fields;
  const minutes = asPhysical(sql`${hour} * 60 + ${minute}`, BIGINT);
  const midnight = microsOf(call('make_date', year, month, day));
  return nativeIfOrdinary(TIMESTAMP_NTZ, fields, {
    isOrdinary: and(
      isOrdinaryDate(year, month, day),
      sql`${hour} BETWEEN 0 AND 23 AND ${minute} BETWEEN 0 AND 59 AND ${seconds} BETWEEN 0 AND 60`,
    ),
    native: localAt(sql`${midnight} + ${minutes} * ${MICROS_PER_MINUTE} + ${unscaled(seconds, 8)}`),
    compute(y: number, m: number, d: number, h: number, min: number, micros: bigint) {
      const time = microsOfDay(h, min, micros, mode);
      const days = daysOf(y, m, d, mode);
      return time === null || days === null ? null : checkedMicros(microsFromDays(days) + time);
    },
  });
}

/** The call's result for a clock reading in `zone`, or else in the session's. */
function timestampAt(fields: Sql, zone: Operand | undefined, { type, cast, invoke }: LoweringCall): Sql {
  if (type.kind === 'timestamp_ntz') return zone ? when(sql`${zone} IS NOT NULL`, fields).otherwise(NULL) : fields;
  return once(fields, (local) =>
    zone
      ? invoke('to_utc_timestamp', typed(instantAt(microsOf(local)), TIMESTAMP), zone)
      : cast(typed(local, TIMESTAMP_NTZ), TIMESTAMP),
  );
}

const VARIANTS = {
  '': { result: 'a timestamp', typeIn: (settings: Settings): DataType => settings.timestampType },
  _ltz: { result: 'a TIMESTAMP_LTZ', typeIn: (): DataType => TIMESTAMP },
  _ntz: { result: 'a TIMESTAMP_NTZ', typeIn: (): DataType => TIMESTAMP_NTZ },
} as const;

function timestampMaker(prefix: '' | 'try_', suffix: keyof typeof VARIANTS): ScalarDefinition {
  const name = `${prefix}make_timestamp${suffix}`;
  const { result, typeIn } = VARIANTS[suffix];
  const zone = suffix === '_ntz' ? [] : [optional(folded(STRING))];
  const fromFields: ScalarForm = {
    parameters: [INT, INT, INT, INT, INT, decimalType(16, 6), ...zone],
    returns: ({ settings }) => typeIn(settings),
    nullable: ({ args, settings }) => prefix !== '' || !settings.ansi || args.some((arg) => arg.nullable),
    // Spark leaves the zone out of this one name.
    display: (args) => `${name}(${(name === 'try_make_timestamp' ? args.slice(0, 6) : args).join(', ')})`,
    javascript: 'sometimes',
    lower: (args, lowering) =>
      timestampAt(localFromFields(args.slice(0, 6), prefix ? 'try' : modeOf(lowering.settings)), args[6], lowering),
  };
  // From a date, Spark ignores what the word TIMESTAMP means.
  const typeFromDate = suffix === '_ntz' ? TIMESTAMP_NTZ : TIMESTAMP;
  const fromDate: ScalarForm = {
    parameters: [exactly(DATE)],
    returns: typeFromDate,
    lower: ([date], { cast, type }) => cast(date, type),
  };
  const fromDateAndTime: ScalarForm = {
    parameters: [exactly(DATE), exactly(TIME), ...zone],
    display(args) {
      if (name === 'try_make_timestamp_ntz') return `${name}(make_timestamp_ntz(${args.join(', ')}))`;
      return `${suffix === '_ltz' ? 'make_timestamp' : name}(${args.join(', ')})`;
    },
    returns: typeFromDate,
    lower([date, time, zoneName], lowering) {
      const midnight = microsOf(lowering.cast(date, TIMESTAMP_NTZ));
      return timestampAt(localAt(sql`${midnight} + ${time} // ${NANOS_PER_MICRO}`), zoneName, lowering);
    },
  };
  const summary = `Builds ${result} from a year, month, day, hour, minute and second${zone.length ? ', in a zone' : ''}.`;
  return scalar({
    name,
    summary: prefix ? `${summary} Gives NULL if a field is out of range.` : summary,
    overloads: [fromFields, fromDateAndTime, ...(suffix === '' ? [fromDate] : [])],
    examples: [
      prefix
        ? [`${name}(2001, 2, 29, 0, 0, 0)`, 'NULL']
        : [`${name}(2000, 2, 29, 13, 5, 7.25)`, '2000-02-29 13:05:07.25'],
    ],
  });
}

export const makeTimestamp = timestampMaker('', '');
export const makeTimestampLtz = timestampMaker('', '_ltz');
export const makeTimestampNtz = timestampMaker('', '_ntz');
export const tryMakeTimestamp = timestampMaker('try_', '');
export const tryMakeTimestampLtz = timestampMaker('try_', '_ltz');
export const tryMakeTimestampNtz = timestampMaker('try_', '_ntz');
