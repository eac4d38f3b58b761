import { SqlError } from '../errors/sql-error';

/** A time zone: a fixed offset from UTC, or a region of the IANA database. */
export type Zone =
  { readonly kind: 'fixed'; readonly offsetSeconds: number } | { readonly kind: 'region'; readonly id: string };

export const UTC: Zone = { kind: 'fixed', offsetSeconds: 0 };

export function systemZoneName(): string {
  return Intl.DateTimeFormat().resolvedOptions().timeZone;
}

export function findZone(name: string): Zone | undefined {
  if (/^(Etc\/)?(UTC|GMT)$/.test(name)) return UTC;
  try {
    new Intl.DateTimeFormat('en-US', { timeZone: name });
    return { kind: 'region', id: name };
  } catch {
    return undefined;
  }
}

export function zoneNamed(name: string): Zone {
  const zone = findZone(name);
  if (!zone) throw new SqlError('INVALID_TIMEZONE', `'${name}' is neither a region nor an offset from UTC.`);
  return zone;
}
