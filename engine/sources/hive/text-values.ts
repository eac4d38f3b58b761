// How Hive spells single values in text. What it cannot read is NULL.
import { parseInteger, textParser } from '../../records/text-values';
import type { DataType } from '../../types/data-type';
import { INTEGRAL_BITS, isIntegral } from '../../types/predicates';
import { daysFromCivil, MICROS_PER_SECOND, microsFromDays } from '../../values/calendar';
import { formatDecimal } from '../../values/decimal';
import { trimAsJava } from '../../values/trim';
import type { Value } from '../../values/value';
import { valueText } from '../../values/value-text';
import { systemZoneName, zoneNamed, type Zone } from '../../values/zone';
import { localToInstant } from '../../values/zone-offsets';
import { SqlError } from '../../errors/sql-error';

/** Hive's timestamps are in the zone of the server's process, whatever the session's is. */
function hiveZone(): Zone {
  return zoneNamed(systemZoneName());
}

/** As in java.sql.Date, a day up to 31 that the month lacks runs into the next month. */
function parseDate(text: string): number | null {
  const found = /^(\d{4})-(\d\d?)-(\d\d?)$/.exec(text);
  if (!found) return null;
  const [year, month, day] = found.slice(1).map(Number);
  return month < 1 || month > 12 || day < 1 || day > 31 ? null : daysFromCivil({ year, month, day: 1 }) + day - 1;
}

function parseTimestamp(text: string, zone: Zone): bigint | null {
  const found = /^(\S+) (\d{1,4}):(\d{1,4}):(\d{1,4})(?:\.(\d{1,9}))?$/.exec(trimAsJava(text));
  const days = found && parseDate(found[1]);
  if (!found || days === null) return null;
  const seconds = Number(found[2]) * 3600 + Number(found[3]) * 60 + Number(found[4]);
  const micros = BigInt((found[5] ?? '').padEnd(6, '0').slice(0, 6));
  return localToInstant(microsFromDays(days) + BigInt(seconds) * MICROS_PER_SECOND + micros, zone);
}

export function atomReader(type: DataType): (text: string) => Value {
  const zone = hiveZone();
  // An integer's fraction is dropped.
  if (isIntegral(type)) return (text) => parseInteger(text.replace(/\.\d*$/, ''), INTEGRAL_BITS[type.kind]) ?? null;
  if (type.kind === 'date') return parseDate;
  if (type.kind === 'timestamp') return (text) => parseTimestamp(text, zone);
  // Text that could be Base64 is decoded, and any other stands for itself.
  if (type.kind === 'binary') return (text) => Buffer.from(text, /^[\w+/=\- \t\r\n]*$/.test(text) ? 'base64' : 'utf8');
  const parse = textParser(type, zone);
  return (text) => parse(text) ?? null;
}

/** For values that are not NULL. */
export function atomWriter(type: DataType): (value: Value) => string {
  const zone = hiveZone();
  if (type.kind === 'binary') return (value) => Buffer.from(value as Uint8Array).toString('base64');
  if (type.kind === 'decimal') return (value) => formatDecimal(value as bigint, type.scale);
  if (type.kind !== 'date' && type.kind !== 'timestamp') return (value) => valueText(value, type, zone);
  return (value) => {
    const text = valueText(value, type, zone);
    if (/^\d{4}-/.test(text)) return text;
    throw new SqlError('TASK_WRITE_FAILED', `Hive's text takes only years of four digits, and cannot hold ${text}.`);
  };
}
