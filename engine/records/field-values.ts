import type { Sql } from '../sql/tree';
import type { DataType, TypeKind } from '../types/data-type';
import { daysFromMicros, microsFromDays } from '../values/calendar';
import { hasZoneSuffix } from '../values/datetime-parse';
import { compilePattern, datetimeParser, formatInstant, formatLocal, type Pattern } from '../values/datetime-pattern';
import { fitsInBits } from '../values/integers';
import type { Value } from '../values/value';
import { valueText } from '../values/value-text';
import { localToInstant } from '../values/zone-offsets';
import type { RecordOptions } from './record-options';
import { textParser, type TextParser } from './text-values';

/** Gives the SQL for a value's text, as `fieldFormatter` spells it, or NULL for NULL. */
export type FieldWriter = (value: Sql, type: DataType) => Sql;

/** Spark's defaults keep only milliseconds. */
const WRITTEN_PATTERNS: Partial<Record<TypeKind, string>> = {
  date: 'yyyy-MM-dd',
  timestamp: "yyyy-MM-dd'T'HH:mm:ss[.SSS][XXXXX]",
  timestamp_ntz: "yyyy-MM-dd'T'HH:mm:ss[.SSS]",
};

/** Reads one value's text, by the option's pattern if its type has one. */
export function fieldParser(type: DataType, { patterns, zone, dialect }: RecordOptions): TextParser {
  const pattern = patterns[type.kind];
  if (pattern === undefined) {
    const parse = textParser(type, zone);
    if (type.kind === 'decimal') return (text) => parse(text.replaceAll(',', ''));
    return type.kind === 'timestamp_ntz' ? (text) => (hasZoneSuffix(text) ? undefined : parse(text)) : parse;
  }
  const parse = datetimeParser(compilePattern(pattern, 'parse', type.kind === 'timestamp_ntz' ? 'current' : dialect));
  return (text) => {
    const parsed = parse(text);
    if (!parsed || !fitsInBits(parsed.local, 63)) return undefined;
    if (type.kind === 'date') return daysFromMicros(parsed.local);
    if (type.kind === 'timestamp') return localToInstant(parsed.local, parsed.zone ?? zone);
    return parsed.zone ? undefined : parsed.local;
  };
}

/** The pattern in which a date or a timestamp is written. Other types have none. */
export function writtenPattern({ kind }: DataType, { patterns, dialect }: RecordOptions): Pattern | undefined {
  const given = patterns[kind];
  if (given !== undefined) return compilePattern(given, 'format', kind === 'timestamp_ntz' ? 'current' : dialect);
  const fallback = WRITTEN_PATTERNS[kind];
  return fallback === undefined ? undefined : compilePattern(fallback, 'format');
}

/** Writes a value that is neither NULL nor nested. A small decimal takes an exponent in either ANSI mode. */
export function fieldFormatter(type: DataType, options: RecordOptions): (value: Value) => string {
  const { zone, zoneName } = options;
  const pattern = writtenPattern(type, options);
  if (!pattern) return (value) => valueText(value, type, zone, false);
  if (type.kind === 'timestamp') return (instant) => formatInstant(pattern, instant as bigint, zone, zoneName);
  return (value) => formatLocal(pattern, typeof value === 'number' ? microsFromDays(value) : (value as bigint));
}
