import { call, sql, typed } from '../sql/build';
import { asPhysical } from '../sql/physical-types';
import { BIGINT, TINYINT } from '../types/data-type';
import type { Conversion } from './conversion';

export const numberToBoolean: Conversion = {
  compute: (value) => Number(value) !== 0,
  lower: (value) => sql`${value} <> 0`,
};

export const booleanToNumber: Conversion = {
  compute: (value, cast) => cast.compute(Number(value), TINYINT, cast.to),
  lower: (value, cast) => cast.lower(typed(asPhysical(value, TINYINT), TINYINT), cast.to),
};

export const timestampToBoolean: Conversion = {
  compute: (value) => value !== 0n,
  lower: (value) => sql`epoch_us(${value}) <> 0`,
};

/** True is one microsecond after 1970 began. */
export const booleanToTimestamp: Conversion = {
  compute: (value) => (value ? 1n : 0n),
  lower: (value) => call('make_timestamptz', asPhysical(value, BIGINT)),
};
