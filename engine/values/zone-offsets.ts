import {
  DAYS_PER_400_YEARS,
  daysFromMicros,
  floorDiv,
  MICROS_PER_SECOND,
  microsFromDays,
  SECONDS_PER_DAY,
} from './calendar';
import type { Zone } from './zone';

const CYCLE_SECONDS = DAYS_PER_400_YEARS * SECONDS_PER_DAY;
const CACHED_DAYS_PER_REGION = 50_000;

interface RegionRules {
  readonly format: Intl.DateTimeFormat;
  /** The offset at the start of each UTC day that has been asked about. */
  readonly byDay: Map<number, number>;
}

const rulesByRegion = new Map<string, RegionRules>();

function rulesOf(id: string): RegionRules {
  let rules = rulesByRegion.get(id);
  if (!rules) {
    const format = new Intl.DateTimeFormat('en-US', { timeZone: id, hour: 'numeric', timeZoneName: 'longOffset' });
    rules = { format, byDay: new Map() };
    rulesByRegion.set(id, rules);
  }
  return rules;
}

function lookUp({ format }: RegionRules, epochSeconds: number): number {
  const found = /GMT([+\u2212-])(\d\d):(\d\d)(?::(\d\d))?/.exec(format.format(epochSeconds * 1000));
  if (!found) return 0;
  const seconds = Number(found[2]) * 3600 + Number(found[3]) * 60 + Number(found[4] ?? 0);
  return found[1] === '+' ? seconds : -seconds;
}

function offsetAtStartOf(rules: RegionRules, day: number): number {
  let offset = rules.byDay.get(day);
  if (offset === undefined) {
    if (rules.byDay.size >= CACHED_DAYS_PER_REGION) rules.byDay.clear();
    offset = lookUp(rules, day * SECONDS_PER_DAY);
    rules.byDay.set(day, offset);
  }
  return offset;
}

function regionOffset(id: string, epochSeconds: number): number {
  // No offset changes before 1570, and the rules of the far future repeat with the calendar.
  const seconds =
    epochSeconds > 2 * CYCLE_SECONDS
      ? CYCLE_SECONDS + (epochSeconds % CYCLE_SECONDS)
      : Math.max(epochSeconds, -CYCLE_SECONDS);
  const rules = rulesOf(id);
  const day = Math.floor(seconds / SECONDS_PER_DAY);
  const offset = offsetAtStartOf(rules, day);
  return offset === offsetAtStartOf(rules, day + 1) ? offset : lookUp(rules, seconds);
}

/** Seconds east of UTC at an instant. */
export function offsetAtInstant(instant: bigint, zone: Zone): number {
  if (zone.kind === 'fixed') return zone.offsetSeconds;
  return regionOffset(zone.id, Number(floorDiv(instant, MICROS_PER_SECOND)));
}

/** Seconds east of UTC for a local time. In a gap or an overlap Java takes the offset from before the change. */
export function offsetAtLocal(local: bigint, zone: Zone): number {
  if (zone.kind === 'fixed') return zone.offsetSeconds;
  const seconds = Number(floorDiv(local, MICROS_PER_SECOND));
  const candidates = [seconds - SECONDS_PER_DAY, seconds + SECONDS_PER_DAY].map((at) => regionOffset(zone.id, at));
  return candidates.find((offset) => regionOffset(zone.id, seconds - offset) === offset) ?? candidates[0];
}

export function instantToLocal(instant: bigint, zone: Zone): bigint {
  return instant + BigInt(offsetAtInstant(instant, zone)) * MICROS_PER_SECOND;
}

export function localToInstant(local: bigint, zone: Zone): bigint {
  return local - BigInt(offsetAtLocal(local, zone)) * MICROS_PER_SECOND;
}

export function dateOfInstant(instant: bigint, zone: Zone): number {
  return daysFromMicros(instantToLocal(instant, zone));
}

export function startOfDay(days: number, zone: Zone): bigint {
  return localToInstant(microsFromDays(days), zone);
}
