import { daysFromCivil, isValidDate, microsFromDays, type ClockTime } from './calendar';
import { fitsInBits } from './integers';
import { trimBlanks } from './trim';
import { findZone, type Zone } from './zone';
import { dateOfInstant, instantToLocal, localToInstant, startOfDay } from './zone-offsets';

const DATE_TEXT = /^([+-]?\d{4,7})(?:-(\d\d?)(?:-(\d\d?)(?:[ T].*)?)?)?$/s;
const TIMESTAMP_TEXT = /^([+-]?\d{4,6})(?:-(\d\d?)(?:-(\d\d?)(?:[ T](.+))?)?)?$/s;
/** A zone can follow the seconds only. */
const TIME_TEXT = /^(\d\d?)(?::(\d\d?)(?::(\d\d?)(?:\.(\d*))?(\D.*)?)?)?$/s;

interface TimestampParts {
  /** Absent if the text is a time alone. */
  readonly days?: number;
  readonly time?: ClockTime;
  readonly zone?: Zone;
}

function daysOf([, year, month = '1', day = '1']: RegExpExecArray): number | undefined {
  const date = { year: Number(year), month: Number(month), day: Number(day) };
  return isValidDate(date) ? daysFromCivil(date) : undefined;
}

/** `yyyy[-m[-d]]`. After a whole date, a space or a T may be followed by anything. */
export function parseDate(text: string): number | undefined {
  const found = DATE_TEXT.exec(trimBlanks(text));
  const days = found ? daysOf(found) : undefined;
  return days !== undefined && days === (days | 0) ? days : undefined;
}

function splitTime(text: string): TimestampParts | undefined {
  const found = TIME_TEXT.exec(text);
  if (!found) return undefined;
  const [hour, minute, second] = found.slice(1, 4).map((digits) => Number(digits ?? 0));
  if (hour > 23 || minute > 59 || second > 59) return undefined;
  const time = { hour, minute, second, micro: Number((found[4] ?? '').slice(0, 6).padEnd(6, '0')) };
  if (found[5] === undefined) return { time };
  const zone = findZone(trimBlanks(found[5]));
  return zone && { time, zone };
}

function splitTimestamp(text: string): TimestampParts | undefined {
  const trimmed = trimBlanks(text);
  if (text.startsWith('T')) return splitTime(trimmed.slice(1));
  if (/^\d\d?:/.test(trimmed)) return splitTime(trimmed);
  const found = TIMESTAMP_TEXT.exec(trimmed);
  const days = found ? daysOf(found) : undefined;
  if (!found || days === undefined) return undefined;
  const rest = found[4] === undefined ? {} : splitTime(found[4]);
  return rest && { ...rest, days };
}

function ifInRange(micros: bigint): bigint | undefined {
  return fitsInBits(micros, 64) ? micros : undefined;
}

function currentMicros(): bigint {
  return BigInt(Date.now()) * 1000n;
}

/** An instant. `zone` serves if the text names none, and a time alone is one of today. */
export function parseTimestamp(text: string, zone: Zone): bigint | undefined {
  const parts = splitTimestamp(text);
  if (!parts) return undefined;
  const ownZone = parts.zone ?? zone;
  const days = parts.days ?? dateOfInstant(currentMicros(), ownZone);
  return ifInRange(localToInstant(microsFromDays(days, parts.time), ownZone));
}

/** A local timestamp. A zone in the text must be valid, and is ignored. */
export function parseTimestampNtz(text: string): bigint | undefined {
  const parts = splitTimestamp(text);
  return parts?.days === undefined ? undefined : ifInRange(microsFromDays(parts.days, parts.time));
}

/** Whether the text is a timestamp that names its zone. */
export function hasZoneSuffix(text: string): boolean {
  return splitTimestamp(text)?.zone !== undefined;
}

const DAYS_FROM_TODAY: Readonly<Record<string, number>> = { now: 0, today: 0, tomorrow: 1, yesterday: -1 };

/** Each word but `now` may be followed by a zone, which must be valid and is ignored. */
function specialWord(text: string): string | undefined {
  const found = /^(epoch|now|today|tomorrow|yesterday)(?![a-z])(.*)$/i.exec(trimBlanks(text));
  if (!found) return undefined;
  const [word, zoneName] = [found[1].toLowerCase(), found[2].trim()];
  return zoneName === '' || (word !== 'now' && findZone(zoneName)) ? word : undefined;
}

/** The date for `epoch`, `now`, `today`, `tomorrow` or `yesterday`. */
export function specialDate(text: string, zone: Zone, now: bigint = currentMicros()): number | undefined {
  const word = specialWord(text);
  if (word === undefined) return undefined;
  return word === 'epoch' ? 0 : dateOfInstant(now, zone) + DAYS_FROM_TODAY[word];
}

/** The instant for one of those words. */
export function specialTimestamp(text: string, zone: Zone, now: bigint = currentMicros()): bigint | undefined {
  const word = specialWord(text);
  if (word === undefined) return undefined;
  if (word === 'epoch') return 0n;
  return word === 'now' ? now : startOfDay(dateOfInstant(now, zone) + DAYS_FROM_TODAY[word], zone);
}

/** The local timestamp for one of those words. */
export function specialTimestampNtz(text: string, zone: Zone, now: bigint = currentMicros()): bigint | undefined {
  const instant = specialTimestamp(text, zone, now);
  return instant === undefined || specialWord(text) === 'epoch' ? instant : instantToLocal(instant, zone);
}
