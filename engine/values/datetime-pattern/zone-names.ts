import { notImplemented } from '../../errors/sql-error';
import { civilFromDays, daysFromCivil, daysFromMicros, microsFromDays } from '../calendar';
import { zoneNamed, type Zone } from '../zone';
import { offsetAtInstant } from '../zone-offsets';
import { formatOffset, ZONE_ID_OFFSET } from './offsets';

/** A region for each zone whose abbreviations we know, in winter and in summer. Intl has only the long names. */
const ABBREVIATIONS: Readonly<Record<string, string>> = {
  'America/Los_Angeles': 'PST PDT',
  'America/Denver': 'MST MDT',
  'America/Chicago': 'CST CDT',
  'America/New_York': 'EST EDT',
  'America/Anchorage': 'AKST AKDT',
  'America/Halifax': 'AST ADT',
  'America/St_Johns': 'NST NDT',
  'Pacific/Honolulu': 'HST',
  'America/Sao_Paulo': 'BRT',
  'America/Argentina/Buenos_Aires': 'ART',
  'America/Bogota': 'COT',
  'Africa/Abidjan': 'GMT',
  'Europe/London': 'GMT BST',
  'Europe/Dublin': 'GMT IST',
  'Europe/Lisbon': 'WET WEST',
  'Europe/Paris': 'CET CEST',
  'Europe/Athens': 'EET EEST',
  'Europe/Moscow': 'MSK',
  'Africa/Johannesburg': 'SAST',
  'Africa/Lagos': 'WAT',
  'Africa/Nairobi': 'EAT',
  'Asia/Jerusalem': 'IST IDT',
  'Asia/Dubai': 'GST',
  'Asia/Karachi': 'PKT',
  'Asia/Kolkata': 'IST',
  'Asia/Bangkok': 'ICT',
  'Asia/Jakarta': 'WIB',
  'Asia/Singapore': 'SGT',
  'Asia/Hong_Kong': 'HKT',
  'Asia/Shanghai': 'CST',
  'Asia/Seoul': 'KST',
  'Asia/Tokyo': 'JST',
  'Australia/Perth': 'AWST',
  'Australia/Adelaide': 'ACST ACDT',
  'Australia/Sydney': 'AEST AEDT',
  'Pacific/Auckland': 'NZST NZDT',
};

/** Java reads these as some other region that has the same letters. */
const AMBIGUOUS: ReadonlySet<string> = new Set(['BST', 'IST', 'IDT', 'GST', 'ACST', 'ACDT']);

/** Java gives a region its present names at every date. */
const REFERENCE_YEAR = 2024;

/** One name of a zone. */
export interface ZoneName {
  readonly short: string;
  readonly long: string;
  readonly zone: Zone;
  readonly offsetSeconds: number;
}

/** An instant in winter and one in summer. */
function seasonsOf(year: number, zone: Zone): bigint[] {
  const instants = [1, 7].map((month) => microsFromDays(daysFromCivil({ year, month, day: 15 })));
  return instants.sort((a, b) => offsetAtInstant(a, zone) - offsetAtInstant(b, zone));
}

const longNames = new Map<string, string>();

function longName(id: string, year: number, season: number): string {
  const key = `${id} ${year} ${season}`;
  let name = longNames.get(key);
  if (name === undefined) {
    const millis = Number(seasonsOf(year, zoneNamed(id))[season] / 1000n);
    const parts = new Intl.DateTimeFormat('en-US', { timeZone: id, timeZoneName: 'long' }).formatToParts(millis);
    name = parts.find((part) => part.type === 'timeZoneName')?.value ?? id;
    longNames.set(key, name);
  }
  return name;
}

let knownNames: readonly ZoneName[] | undefined;

function allNames(): readonly ZoneName[] {
  knownNames ??= Object.entries(ABBREVIATIONS).flatMap(([id, abbreviations]) => {
    const zone = zoneNamed(id);
    return abbreviations.split(' ').map((short, season) => {
      const offsetSeconds = offsetAtInstant(seasonsOf(REFERENCE_YEAR, zone)[season], zone);
      return { short, long: longName(id, REFERENCE_YEAR, season), zone, offsetSeconds };
    });
  });
  return knownNames;
}

/** The name as Java normalizes it: `PST` is America/Los_Angeles, and `GMT+8` is GMT+08:00. */
export function zoneId(zone: Zone, writtenName: string): string {
  if (zone.kind === 'region') return zone.id;
  const prefix = /^(UTC|GMT|UT|)(?:[+-]|$)|^(?:[EMH]ST)$/.exec(writtenName);
  if (!prefix) return writtenName;
  return prefix[1] && zone.offsetSeconds === 0
    ? prefix[1]
    : (prefix[1] ?? '') + formatOffset(zone.offsetSeconds, ZONE_ID_OFFSET);
}

export function formatZoneName(instant: bigint, zone: Zone, writtenName: string, isLong: boolean): string {
  if (zone.kind === 'fixed') {
    const id = zoneId(zone, writtenName);
    if (/UTC$|UCT|Universal|Zulu/.test(id)) return isLong ? 'Coordinated Universal Time' : 'UTC';
    if (/GMT$|GMT[+-]?0$|Greenwich/.test(id)) return isLong ? 'Greenwich Mean Time' : 'GMT';
    return id.startsWith('Etc/') ? `GMT${formatOffset(zone.offsetSeconds, ZONE_ID_OFFSET)}` : id;
  }
  const [winter] = seasonsOf(civilFromDays(daysFromMicros(instant)).year, zone);
  const season = offsetAtInstant(instant, zone) > offsetAtInstant(winter, zone) ? 1 : 0;
  const long = longName(zone.id, REFERENCE_YEAR, season);
  const isKnown = !long.startsWith('GMT') && (season === 0 || long !== longName(zone.id, REFERENCE_YEAR, 0));
  const name = isLong ? long : allNames().find((known) => known.long === long)?.short;
  if (isKnown && name !== undefined) return name;
  throw notImplemented(`the pattern letter z in the zone ${zone.id} at this date; XXX and VV work in every zone`);
}

/** The name that the text starts with, in any case. */
export function findZoneName(text: string, isLong: boolean): ZoneName | undefined {
  const upper = text.toUpperCase();
  if (isLong) return allNames().find(({ long }) => upper.startsWith(long.toUpperCase()));
  const word = /^[A-Z]*/.exec(upper)?.[0] ?? '';
  const found = AMBIGUOUS.has(word) ? undefined : allNames().find(({ short }) => short === word);
  if (!found && /^[A-Z]{1,4}T$/.test(word)) throw notImplemented(`reading the time zone abbreviation ${word}`);
  return found;
}
