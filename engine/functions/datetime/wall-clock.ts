import { call, sql, when } from '../../sql/build';
import { asPhysical } from '../../sql/physical-types';
import { mayRaise } from '../../sql/raise';
import { computeFirst, share } from '../../sql/share';
import type { Operand, Sql } from '../../sql/tree';
import { toInstant, toLocal } from '../../sql/zones';
import { TIMESTAMP_NTZ } from '../../types/data-type';
import type { Zone } from '../../values/zone';
import { tabledOffset } from './offset-table';

export function microsOf(timestamp: Sql): Sql {
  return call('epoch_us', timestamp);
}

export function instantAt(micros: Sql): Sql {
  return call('make_timestamptz', micros);
}

export function localAt(micros: Sql): Sql {
  return call('make_timestamp', micros);
}

/** What is left after rounding down to a multiple of `unit`. DuckDB's `%` takes the sign of the dividend. */
export function remainderDown(count: Sql, unit: bigint): Sql {
  return sql`(${count} % ${unit} + ${unit}) % ${unit}`;
}

export function quotientDown(count: Sql, unit: bigint): Sql {
  return share([count], (n) => sql`${n} // ${unit} - CAST(${n} % ${unit} < 0 AS BIGINT)`);
}

/** A timestamp of either kind as a TIMESTAMP_NTZ. */
export function wallClock(timestamp: Operand, zone: Zone): Sql {
  return timestamp.type.kind === 'timestamp' ? toLocal(timestamp, zone) : timestamp;
}

/** Computes a value once however short its text is: parsing, or a region's offset, costs more than a binding. */
export function once(costly: Sql, body: (value: Sql) => Sql): Sql {
  return computeFirst([mayRaise(costly)], body);
}

/** For a body that uses an instant's wall-clock time more than once. */
export function withLocal(instant: Sql, zone: Zone, body: (local: Sql) => Sql): Sql {
  const local = toLocal(instant, zone);
  return zone.kind === 'fixed' ? share([local], body) : once(local, body);
}

/** `toInstant`, for a wall-clock time that is costly to compute and usually recent. */
export function placeInZone(local: Sql, zone: Zone): Sql {
  if (zone.kind === 'fixed') return toInstant(local, zone);
  return once(microsOf(local), (micros) =>
    call('coalesce', instantAt(sql`${micros} - ${tabledOffset(micros, zone)}`), toInstant(localAt(micros), zone)),
  );
}

export function midnightOf(date: Sql, zone: Zone): Sql {
  const local = mayRaise(asPhysical(date, TIMESTAMP_NTZ));
  return zone.kind === 'fixed' ? toInstant(local, zone) : once(local, (time) => toInstant(time, zone));
}

/** Sets the wall clock back. Where the earlier time occurs twice, Java keeps the offset that it came from. */
export function setBack(instant: Sql, zone: Zone, microsBack: (local: Sql) => Sql): Sql {
  const before = (timestamp: Sql, local: Sql): Sql => sql`${microsOf(timestamp)} - ${microsBack(local)}`;
  return withLocal(instant, zone, (local) => {
    const atSameOffset = instantAt(before(instant, local));
    if (zone.kind === 'fixed') return atSameOffset;
    const earlier = localAt(before(local, local));
    return when(sql`${toLocal(atSameOffset, zone)} <> ${earlier}`, toInstant(earlier, zone)).otherwise(atSameOffset);
  });
}

/** Whether each date comes back from its own midnight. Regions that have crossed the date line skipped a whole day. */
export function hasEveryDate(zone: Zone): boolean {
  return zone.kind === 'fixed' || !/^(Pacific\/|Asia\/Manila|Kwajalein)/.test(zone.id);
}
