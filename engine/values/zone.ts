import { readlinkSync } from 'node:fs';
import { SqlError } from '../errors/sql-error';

/** A time zone: a fixed offset from UTC, or a region of the IANA database. */
export type Zone =
  { readonly kind: 'fixed'; readonly offsetSeconds: number } | { readonly kind: 'region'; readonly id: string };

export const UTC: Zone = { kind: 'fixed', offsetSeconds: 0 };

const LARGEST_OFFSET_SECONDS = 18 * 3600;

/** The abbreviations that Java takes. */
const SHORT_IDS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    ACT: 'Australia/Darwin',
    AET: 'Australia/Sydney',
    AGT: 'America/Argentina/Buenos_Aires',
    ART: 'Africa/Cairo',
    AST: 'America/Anchorage',
    BET: 'America/Sao_Paulo',
    BST: 'Asia/Dhaka',
    CAT: 'Africa/Harare',
    CNT: 'America/St_Johns',
    CST: 'America/Chicago',
    CTT: 'Asia/Shanghai',
    EAT: 'Africa/Addis_Ababa',
    ECT: 'Europe/Paris',
    EST: '-05:00',
    HST: '-10:00',
    IET: 'America/Indiana/Indianapolis',
    IST: 'Asia/Kolkata',
    JST: 'Asia/Tokyo',
    MIT: 'Pacific/Apia',
    MST: '-07:00',
    NET: 'Asia/Yerevan',
    NST: 'Pacific/Auckland',
    PLT: 'Asia/Karachi',
    PNT: 'America/Phoenix',
    PRT: 'America/Puerto_Rico',
    PST: 'America/Los_Angeles',
    SST: 'Pacific/Guadalcanal',
    VST: 'Asia/Ho_Chi_Minh',
  }),
);

const UTC_NAME = /^(Z|UT|(Etc\/)?(UTC|UCT|GMT0?|Greenwich|Universal|Zulu)|Etc\/GMT[+-]0)$/;
const OFFSET = /^(?:UTC|GMT|UT)?([+-])(?:(\d\d?)|(\d\d)(\d\d)(\d\d)?|(\d\d?):(\d\d?)|(\d\d?):(\d\d):(\d\d))$/;
/** Java's region names are case-sensitive and Intl's are not. Every part of one starts with a capital. */
const REGION_SHAPE = /^[A-Z][\w+-]{1,30}(\/[A-Z][\w+-]{1,30}){0,2}$/;

/** Only regions that exist are kept, so the cache is as bounded as the database. */
const knownRegions = new Map<string, Zone>();
let systemName: string | undefined;

/** Read from the environment where it can be, because loading Intl's data slows start-up. */
export function systemZoneName(): string {
  systemName ??= configuredZoneName() ?? Intl.DateTimeFormat().resolvedOptions().timeZone ?? 'UTC';
  return systemName;
}

function configuredZoneName(): string | undefined {
  const { TZ } = process.env;
  if (TZ !== undefined) return UTC_NAME.test(TZ) ? TZ : undefined;
  try {
    return /zoneinfo\/([A-Z].*)$/.exec(readlinkSync('/etc/localtime'))?.[1];
  } catch {
    return undefined;
  }
}

/** The zone for any spelling that Spark takes: `Z`, `+8`, `-08:00`, `UTC+0530`, `PST`, `Europe/Paris`. */
export function findZone(name: string): Zone | undefined {
  const id = SHORT_IDS.get(name) ?? name;
  if (UTC_NAME.test(id)) return UTC;
  const offset = OFFSET.exec(id);
  return offset ? fixedZone(offset) : (knownRegions.get(id) ?? findRegion(id));
}

function fixedZone([, sign, ...groups]: RegExpExecArray): Zone | undefined {
  const [hours, minutes = 0, seconds = 0] = groups.filter((group) => group !== undefined).map(Number);
  const total = hours * 3600 + minutes * 60 + seconds;
  if (minutes > 59 || seconds > 59 || total > LARGEST_OFFSET_SECONDS) return undefined;
  return total === 0 ? UTC : { kind: 'fixed', offsetSeconds: sign === '-' ? -total : total };
}

function findRegion(id: string): Zone | undefined {
  if (!REGION_SHAPE.test(id) || (id !== systemName && !isInDatabase(id))) return undefined;
  // The signs in these names are POSIX's: Etc/GMT+5 is west of Greenwich.
  const hoursWest = /^Etc\/GMT([+-]\d+)$/.exec(id)?.[1];
  const zone: Zone = hoursWest ? { kind: 'fixed', offsetSeconds: -3600 * Number(hoursWest) } : { kind: 'region', id };
  knownRegions.set(id, zone);
  return zone;
}

function isInDatabase(id: string): boolean {
  try {
    const canonical = new Intl.DateTimeFormat('en-US', { timeZone: id }).resolvedOptions().timeZone;
    return canonical === id || (canonical !== 'UTC' && canonical.toLowerCase() !== id.toLowerCase());
  } catch {
    return false;
  }
}

export function zoneNamed(name: string): Zone {
  const zone = findZone(name);
  if (!zone) throw new SqlError('INVALID_TIMEZONE', `'${name}' is neither a region nor an offset from UTC.`);
  return zone;
}
