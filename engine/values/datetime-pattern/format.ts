import { notImplemented, SqlError } from '../../errors/sql-error';
import {
  civilFromDays,
  clockFromMicros,
  daysFromCivil,
  daysFromMicros,
  isoDayOfWeek,
  type CivilDate,
  type ClockTime,
} from '../calendar';
import { zeroPadded } from '../integers';
import type { Zone } from '../zone';
import { instantToLocal, offsetAtInstant } from '../zone-offsets';
import { wordsOf } from './names';
import { formatOffset, offsetStyle, ZONE_ID_OFFSET } from './offsets';
import { isZoneField, type Pattern, type PatternField, type PatternToken } from './pattern';
import { formatZoneName, zoneId } from './zone-names';

const MODIFIED_JULIAN_DAY_OF_EPOCH = 40_587;
const FIRST_WHOLE_GREGORIAN_YEAR = 1583;

interface Placement {
  readonly instant: bigint;
  readonly zone: Zone;
  readonly zoneName: string;
}

interface Moment extends CivilDate, ClockTime {
  readonly days: number;
  readonly placement?: Placement;
}

function firstOfYear(year: number): number {
  return daysFromCivil({ year, month: 1, day: 1 });
}

/** American weeks start on Sunday, and the first of a year or a month may be a single day. */
function sundayOf(days: number): number {
  return days - (isoDayOfWeek(days) % 7);
}

function weekYearOf({ days }: Moment): number {
  return civilFromDays(sundayOf(days) + 6).year;
}

const NUMBERS: Readonly<Record<string, (moment: Moment) => number>> = {
  M: ({ month }) => month,
  Q: ({ month }) => Math.ceil(month / 3),
  d: ({ day }) => day,
  D: ({ days, year }) => days - firstOfYear(year) + 1,
  F: ({ day }) => ((day - 1) % 7) + 1,
  g: ({ days }) => days + MODIFIED_JULIAN_DAY_OF_EPOCH,
  H: ({ hour }) => hour,
  k: ({ hour }) => hour || 24,
  K: ({ hour }) => hour % 12,
  h: ({ hour }) => hour % 12 || 12,
  m: ({ minute }) => minute,
  s: ({ second }) => second,
  // These three are always words, and count from 1 as months do.
  G: ({ year }) => (year > 0 ? 2 : 1),
  a: ({ hour }) => (hour < 12 ? 1 : 2),
  E: ({ days }) => isoDayOfWeek(days),
};

const LEGACY_NUMBERS: typeof NUMBERS = {
  ...NUMBERS,
  F: ({ day }) => Math.ceil(day / 7),
  S: ({ micro }) => Math.floor(micro / 1000),
  u: NUMBERS.E,
  w: (moment) => (sundayOf(moment.days) - sundayOf(firstOfYear(weekYearOf(moment)))) / 7 + 1,
  W: ({ days, day }) => (sundayOf(days) - sundayOf(days - day + 1)) / 7 + 1,
};

function formatNumber(value: number, width: number): string {
  return (value < 0 ? '-' : '') + zeroPadded(Math.abs(value), width);
}

function formatYear(year: number, count: number, { countsYearsInEra, dialect }: Pattern): string {
  const shown = countsYearsInEra && year <= 0 ? 1 - year : year;
  if (count === 2) return zeroPadded(Math.abs(shown) % 100, 2);
  const hasPlus = dialect === 'current' && count >= 4 && shown >= 10 ** count;
  return (hasPlus ? '+' : '') + formatNumber(shown, count);
}

export function formatZoneField(field: PatternField, { instant, zone, zoneName }: Placement, pattern: Pattern): string {
  if (field.letter === 'v') throw notImplemented('the pattern letter v');
  if (field.letter === 'V') return zoneId(zone, zoneName);
  if (field.letter === 'z') return formatZoneName(instant, zone, zoneName, field.count >= 4);
  return formatOffset(offsetAtInstant(instant, zone), offsetStyle(field, pattern.dialect));
}

function formatField(field: PatternField, moment: Moment, pattern: Pattern): string | undefined {
  const { letter, count } = field;
  const isLegacy = pattern.dialect === 'legacy';
  if (isZoneField(field)) return moment.placement && formatZoneField(field, moment.placement, pattern);
  if (isLegacy && moment.year < FIRST_WHOLE_GREGORIAN_YEAR && 'EuwWYD'.includes(letter)) {
    throw notImplemented(`the pattern letter ${letter} under LEGACY rules for dates of the Julian calendar`);
  }
  if (letter === 'y' || letter === 'Y')
    return formatYear(letter === 'y' ? moment.year : weekYearOf(moment), count, pattern);
  if (letter === 'S' && !isLegacy) return zeroPadded(moment.micro, 6).padEnd(count, '0').slice(0, count);
  const value = (isLegacy ? LEGACY_NUMBERS : NUMBERS)[letter](moment);
  return wordsOf(letter, isLegacy && letter === 'G' ? 1 : count)?.[value - 1] ?? formatNumber(value, count);
}

/** Undefined if a field is not to be had. An optional section with such a field is left out. */
function formatTokens(tokens: readonly PatternToken[], moment: Moment, pattern: Pattern): string | undefined {
  let result = '';
  for (const token of tokens) {
    if (token.kind === 'literal') result += token.text;
    else if (token.kind === 'optional') result += formatTokens(token.tokens, moment, pattern) ?? '';
    else {
      const text = formatField(token, moment, pattern);
      if (text === undefined) return undefined;
      result += text;
    }
  }
  return result;
}

function format(pattern: Pattern, local: bigint, placement?: Placement): string {
  const days = daysFromMicros(local);
  const { year, month, day } = civilFromDays(days);
  const { hour, minute, second, micro } = clockFromMicros(local);
  const text = formatTokens(
    pattern.tokens,
    { year, month, day, hour, minute, second, micro, days, placement },
    pattern,
  );
  if (text !== undefined) return text;
  throw new SqlError('INVALID_REQUEST', 'The pattern shows a time zone, and the value has none.');
}

/** A TIMESTAMP_NTZ, or the midnight of a date. */
export function formatLocal(pattern: Pattern, local: bigint): string {
  return format(pattern, local);
}

/** `zoneName` is the zone as it was written, which `VV` and `z` show for a fixed offset. */
export function formatInstant(pattern: Pattern, instant: bigint, zone: Zone, zoneName?: string): string {
  const name = zoneName ?? (zone.kind === 'region' ? zone.id : formatOffset(zone.offsetSeconds, ZONE_ID_OFFSET));
  return format(pattern, instantToLocal(instant, zone), { instant, zone, zoneName: name });
}
