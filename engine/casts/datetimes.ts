import { SqlError } from '../errors/sql-error';
import { call, sql, typed, when } from '../sql/build';
import { asPhysical } from '../sql/physical-types';
import { mayRaise } from '../sql/raise';
import type { Operand, Sql } from '../sql/tree';
import { toInstant, toLocal } from '../sql/zones';
import { BIGINT, DOUBLE, TIMESTAMP_NTZ, type DataType, type DecimalType } from '../types/data-type';
import { INTEGRAL_BITS } from '../types/predicates';
import { daysFromMicros, floorDiv, MICROS_PER_SECOND, microsFromDays } from '../values/calendar';
import { divideHalfUp, powerOfTen } from '../values/decimal';
import { fitsInBits, magnitude } from '../values/integers';
import { instantToLocal, localToInstant } from '../values/zone-offsets';
import { hosted, tryPhysical, type CastStep, type Conversion } from './conversion';
import { orRejected, reject, rejected } from './failures';
import { integralValue, type IntegralType } from './to-integral';

const LARGEST_LONG = 2n ** 63n - 1n;
const MOST_SECONDS = LARGEST_LONG / MICROS_PER_SECOND;

export function timestampOverflow(): SqlError {
  return new SqlError('INVALID_REQUEST', 'The date is too far from 1970 to be a timestamp.');
}

function localOf(value: number | bigint, { from, settings }: CastStep): bigint {
  if (typeof value === 'number') return microsFromDays(value);
  return from.kind === 'timestamp' ? instantToLocal(value, settings.zone) : value;
}

function lowerLocal(value: Operand, { from, mode, settings }: CastStep): Sql {
  if (from.kind !== 'date') return from.kind === 'timestamp' ? toLocal(value, settings.zone) : value;
  return mode === 'try' ? tryPhysical(value, TIMESTAMP_NTZ) : mayRaise(asPhysical(value, TIMESTAMP_NTZ));
}

/** Among DATE and the two timestamps, by way of the wall-clock time in the session's zone. */
export const datetimeToDatetime: Conversion = {
  compute(value, cast) {
    const local = localOf(value as number | bigint, cast);
    if (cast.to.kind === 'date') return daysFromMicros(local);
    const micros = cast.to.kind === 'timestamp' ? localToInstant(local, cast.settings.zone) : local;
    if (!fitsInBits(micros, 64)) throw timestampOverflow();
    return micros;
  },
  lower(value, cast) {
    const local = lowerLocal(value, cast);
    if (cast.to.kind === 'timestamp') return toInstant(local, cast.settings.zone);
    return cast.to.kind === 'date' ? asPhysical(local, cast.to) : local;
  },
};

/** Whole seconds from 1970, rounded down. Too many give NULL outside ANSI mode, rather than wrapping. */
export const timestampToIntegral: Conversion<DataType, IntegralType> = {
  compute(value, cast) {
    const seconds = floorDiv(value as bigint, MICROS_PER_SECOND);
    const fits = fitsInBits(seconds, INTEGRAL_BITS[cast.to.kind]);
    return fits ? integralValue(seconds, cast.to) : reject('overflow', value, cast);
  },
  lower(value, cast) {
    const micros = call('epoch_us', value);
    const seconds = sql`${micros} // ${MICROS_PER_SECOND} - CAST(${micros} % ${MICROS_PER_SECOND} < 0 AS BIGINT)`;
    return cast.to.kind === 'bigint' ? seconds : orRejected('overflow', tryPhysical(seconds, cast.to), value, cast);
  },
};

/** Spark goes through a double even on the way to a DECIMAL. */
export const timestampToFractional: Conversion = {
  compute: (value, cast) => cast.compute(Number(value) / 1e6, DOUBLE, cast.to),
  lower: (value, cast) => cast.lower(typed(sql`CAST(epoch_us(${value}) AS DOUBLE) / 1e6`, DOUBLE), cast.to),
};

/** Seconds from 1970. Too many stop at the end of the range. */
export const integralToTimestamp: Conversion = {
  compute(value) {
    const seconds = BigInt(value as number | bigint);
    if (magnitude(seconds) <= MOST_SECONDS) return seconds * MICROS_PER_SECOND;
    return seconds < 0n ? -LARGEST_LONG - 1n : LARGEST_LONG;
  },
  lower(value, cast) {
    const instant = call('make_timestamptz', sql`${asPhysical(value, BIGINT)} * ${MICROS_PER_SECOND}`);
    if (cast.from.kind !== 'bigint') return instant;
    return when(sql`${value} NOT BETWEEN ${-MOST_SECONDS} AND ${MOST_SECONDS}`, hosted(value, cast)).otherwise(instant);
  },
};

export const floatingToTimestamp: Conversion = {
  compute(value, cast) {
    if (!Number.isFinite(value)) return reject('malformed', value, cast);
    return cast.compute((value as number) * 1e6, DOUBLE, BIGINT);
  },
  lower(value, cast) {
    const micros = cast.lower(typed(sql`${asPhysical(value, DOUBLE)} * 1e6`, DOUBLE), BIGINT);
    const instant = call('make_timestamptz', micros);
    return when(sql`NOT isfinite(${value})`, rejected('malformed', value, cast)).otherwise(instant);
  },
};

/** Scala rounds a product to this many significant digits. */
const SCALA_DIGITS = 34;

/** Digits past the microsecond are dropped, and too many seconds wrap around. */
export const decimalToTimestamp: Conversion<DecimalType> = {
  compute(value, { from }) {
    const unit = powerOfTen(Math.max(0, magnitude(value as bigint).toString().length - SCALA_DIGITS));
    const rounded = divideHalfUp(value as bigint, unit) * unit;
    return BigInt.asIntN(64, (rounded * MICROS_PER_SECOND) / powerOfTen(from.scale));
  },
  lower(value, cast) {
    if (cast.from.precision > SCALA_DIGITS) return hosted(value, cast);
    const micros = sql`CAST(CAST(trunc(${value}, 6) AS DECIMAL(24, 6)) * ${MICROS_PER_SECOND} AS BIGINT)`;
    const isHuge = sql`abs(CAST(${value} AS DOUBLE)) > 9e12`;
    return when(isHuge, hosted(value, cast)).otherwise(call('make_timestamptz', micros));
  },
};
