import { MICROS_PER_DAY, MICROS_PER_SECOND } from '../values/calendar';
import type { Zone } from '../values/zone';
import { call, sql, text, when } from './build';
import { share } from './share';
import type { Sql } from './tree';

/** Counting in microseconds keeps clear of ICU, which DuckDB's own casts go through even in UTC. */
function shiftedMicros(timestamp: Sql, micros: bigint): Sql {
  const count = call('epoch_us', timestamp);
  return micros === 0n ? count : sql`${count} + ${micros}`;
}

/** The wall-clock time of an instant: TIMESTAMPTZ to TIMESTAMP. */
export function toLocal(instant: Sql, zone: Zone): Sql {
  if (zone.kind === 'region') return call('timezone', text(zone.id), instant);
  return call('make_timestamp', shiftedMicros(instant, BigInt(zone.offsetSeconds) * MICROS_PER_SECOND));
}

/** The instant of a wall-clock time: TIMESTAMP to TIMESTAMPTZ. */
export function toInstant(local: Sql, zone: Zone): Sql {
  if (zone.kind === 'fixed') {
    return call('make_timestamptz', shiftedMicros(local, BigInt(-zone.offsetSeconds) * MICROS_PER_SECOND));
  }
  // Of a time that occurs twice, ICU takes the later and Java the earlier, which has the offset of the day before.
  return share([local], (time) => {
    const dayBefore = call('timezone', text(zone.id), call('make_timestamp', shiftedMicros(time, -MICROS_PER_DAY)));
    const earlier = call('make_timestamptz', shiftedMicros(dayBefore, MICROS_PER_DAY));
    return when(sql`${toLocal(earlier, zone)} = ${time}`, earlier).otherwise(call('timezone', text(zone.id), time));
  });
}
