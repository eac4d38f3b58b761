import { daysFromCivil, SECONDS_PER_DAY } from '../../values/calendar';
import { findZone, systemZoneName, UTC, type Zone } from '../../values/zone';
import { offsetAtInstant, offsetAtLocal } from '../../values/zone-offsets';

/** Timestamps count seconds from 2015-01-01 00:00 on the writer's clock. */
const BASE_SECONDS = 1_420_070_400;
/** Before 1900, Java's old time zones give a zone's present standard offset, and not its local mean time. */
const YEAR_1900 = -2_208_988_800;
/** 1582-10-15. The hybrid calendar is Julian before it. */
const FIRST_GREGORIAN_DAY = -141_427;
const MOST_CACHED_DAYS = 50_000;

function micros(seconds: number): bigint {
  return BigInt(seconds) * 1_000_000n;
}

function offsetAt(seconds: number, zone: Zone): number {
  return offsetAtInstant(micros(seconds), zone);
}

function standardOffset(zone: Zone): number {
  const now = Math.floor(Date.now() / 1000);
  return Math.min(offsetAt(now, zone), offsetAt(now + 182 * SECONDS_PER_DAY, zone));
}

/** The day that has the same year, month and day in the proleptic calendar. */
export function fromHybridDay(days: number): number {
  if (days >= FIRST_GREGORIAN_DAY) return days;
  // Counted from the first of March of the Julian year 0.
  const elapsed = days + 719_470;
  const year = Math.floor((4 * elapsed + 3) / 1461);
  return daysFromCivil({ year, month: 3, day: 1 }) + elapsed - Math.floor((1461 * year) / 4);
}

/** Spark takes ORC's timestamps in the zone of its machine, whatever the session's is. */
export function machineZone(): Zone {
  return findZone(systemZoneName()) ?? UTC;
}

export function baseSeconds(zone: Zone): number {
  return BASE_SECONDS - offsetAtLocal(micros(BASE_SECONDS), zone);
}

/** From a stored second to the instant at which the reader's clock shows what the writer's did. */
export function instantReader(writer: Zone, reader: Zone, isHybrid: boolean): (seconds: number) => number {
  const isSameZone = JSON.stringify(writer) === JSON.stringify(reader);
  const shiftAt = (seconds: number): number => {
    const written = offsetAt(seconds, writer);
    return written - offsetAt(seconds + written - offsetAt(seconds, reader), reader);
  };
  // A day's shift, or NaN if either clock changes near it.
  const shifts = new Map<number, number>();
  const shiftOn = (day: number): number => {
    const [before, after] = [(day - 2) * SECONDS_PER_DAY, (day + 3) * SECONDS_PER_DAY];
    const isSteady = [writer, reader].every((zone) => offsetAt(before, zone) === offsetAt(after, zone));
    const shift = isSteady ? shiftAt(day * SECONDS_PER_DAY) : NaN;
    if (shifts.size >= MOST_CACHED_DAYS) shifts.clear();
    shifts.set(day, shift);
    return shift;
  };
  const oldOffset = standardOffset(writer);
  return (seconds) => {
    if (seconds < YEAR_1900) {
      let local = seconds + oldOffset;
      const day = Math.floor(local / SECONDS_PER_DAY);
      if (isHybrid) local += (fromHybridDay(day) - day) * SECONDS_PER_DAY;
      return local - offsetAtLocal(micros(local), reader);
    }
    if (isSameZone) return seconds;
    const day = Math.floor(seconds / SECONDS_PER_DAY);
    const shift = shifts.get(day) ?? shiftOn(day);
    return seconds + (Number.isNaN(shift) ? shiftAt(seconds) : shift);
  };
}

/** The inverse of `instantReader` within one zone, in the proleptic calendar. */
export function instantWriter(zone: Zone): (seconds: number) => number {
  const oldOffset = standardOffset(zone);
  return (seconds) => (seconds < YEAR_1900 ? seconds + offsetAt(seconds, zone) - oldOffset : seconds);
}
