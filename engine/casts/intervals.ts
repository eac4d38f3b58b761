import { SqlError } from '../errors/sql-error';
import { sql, typed, when } from '../sql/build';
import { asPhysical } from '../sql/physical-types';
import type { Sql } from '../sql/tree';
import {
  BIGINT,
  decimalType,
  type DataType,
  type DayTimeIntervalType,
  type DecimalType,
  type YearMonthIntervalType,
} from '../types/data-type';
import { divideHalfUp, powerOfTen } from '../values/decimal';
import { fitsInBits } from '../values/integers';
import { parseCalendarInterval, parseDayTimeInterval, parseYearMonthInterval } from '../values/interval-parse';
import { UNIT_SIZE } from '../values/interval-units';
import type { Value } from '../values/value';
import { hosted, strictly, type CastStep, type Conversion } from './conversion';
import { reject, rejected } from './failures';
import type { IntegralType } from './to-integral';

type IntervalType = YearMonthIntervalType | DayTimeIntervalType;

const EXACT_SECONDS = decimalType(25, 6);

function bitsOf(type: IntervalType): number {
  return type.kind === 'year_month_interval' ? 32 : 64;
}

function intervalValue(count: bigint, type: IntervalType): Value {
  return type.kind === 'year_month_interval' ? Number(count) : count;
}

/** What a cast to the type drops is less than this. Seconds keep their fraction. */
function granularity(type: IntervalType): bigint {
  return type.end === 'second' ? 1n : UNIT_SIZE[type.end];
}

export function truncatedTo(type: IntervalType, value: Sql): Sql {
  return granularity(type) === 1n ? value : sql`${value} - ${value} % ${granularity(type)}`;
}

export const intervalToInterval: Conversion<IntervalType, IntervalType> = {
  compute(value, { to }) {
    const count = BigInt(value as number | bigint);
    return intervalValue(count - (count % granularity(to)), to);
  },
  lower: (value, { to }) => truncatedTo(to, value),
};

function keepsFraction({ from, to }: CastStep<IntervalType>): boolean {
  return from.end === 'second' && to.kind === 'decimal';
}

/** A count of the interval's last unit. */
export const intervalToNumber: Conversion<IntervalType> = {
  compute(value, cast) {
    const { mode } = strictly(cast);
    if (keepsFraction(cast)) return cast.compute(value, EXACT_SECONDS, cast.to, mode);
    return cast.compute(BigInt(value as number | bigint) / UNIT_SIZE[cast.from.end], BIGINT, cast.to, mode);
  },
  lower(value, cast) {
    const count = keepsFraction(cast)
      ? typed(asPhysical(sql`CAST(${value} AS DECIMAL(19, 0)) * 0.000001`, EXACT_SECONDS), EXACT_SECONDS)
      : typed(sql`${asPhysical(value, BIGINT)} // ${UNIT_SIZE[cast.from.end]}`, BIGINT);
    return cast.lower(count, cast.to, strictly(cast).mode);
  },
};

/** A decimal's fraction stays in the value, although the type does not show it. */
export const numberToInterval: Conversion<IntegralType | DecimalType, IntervalType> = {
  compute(value, cast) {
    const scale = cast.from.kind === 'decimal' ? cast.from.scale : 0;
    const count = divideHalfUp(BigInt(value as number | bigint) * UNIT_SIZE[cast.to.end], powerOfTen(scale));
    if (!fitsInBits(count, bitsOf(cast.to))) return reject('overflow', value, strictly(cast));
    return intervalValue(count, cast.to);
  },
  lower(value, cast) {
    if (cast.from.kind === 'decimal') return hosted(value, cast);
    const [unit, bound] = [UNIT_SIZE[cast.to.end], 1n << BigInt(bitsOf(cast.to) - 1)];
    const wide = asPhysical(value, BIGINT);
    const overflows = sql`${wide} NOT BETWEEN ${-bound / unit} AND ${(bound - 1n) / unit}`;
    const count = asPhysical(sql`${wide} * ${unit}`, cast.to);
    return when(overflows, rejected('overflow', value, strictly(cast))).otherwise(count);
  },
};

export const stringToInterval: Conversion<DataType, IntervalType> = {
  compute: (value, { to }) =>
    to.kind === 'year_month_interval'
      ? parseYearMonthInterval(value as string, to)
      : parseDayTimeInterval(value as string, to),
  lower: hosted,
};

/** Bad text gives NULL in every mode. */
export const stringToCalendarInterval: Conversion = {
  compute(value) {
    try {
      return parseCalendarInterval(value as string);
    } catch (error) {
      if (error instanceof SqlError) return null;
      throw error;
    }
  },
  lower: hosted,
};
