import { CORRUPT_RECORD_COLUMN } from '../../settings/definitions/sources';
import type { Settings } from '../../settings/settings';
import type { DataType, TypeKind } from '../../types/data-type';
import { daysFromMicros } from '../../values/calendar';
import { hasZoneSuffix } from '../../values/datetime-parse';
import type { Zone } from '../../values/zone';
import { localToInstant } from '../../values/zone-offsets';
import type { SourceOptions } from '../options';
import { textParser, zoneOption, type TextParser } from '../text-values';
import { patternParser } from './datetime-pattern';
import type { TextOptions } from './text-file';

const MODES = ['PERMISSIVE', 'DROPMALFORMED', 'FAILFAST'] as const;

/** The options that JSON and CSV share. */
export interface RecordOptions extends TextOptions {
  readonly mode: (typeof MODES)[number];
  readonly corruptColumn: string;
  readonly isMultiLine: boolean;
  readonly zone: Zone;
  readonly patterns: Partial<Record<TypeKind, string>>;
}

export function recordOptions(
  format: string,
  options: SourceOptions,
  settings: Settings,
  signal?: AbortSignal,
): RecordOptions {
  options.refuse(format, { locale: 'en-US', singleVariantColumn: undefined, enableDateTimeParsingFallback: undefined });
  const lineSeparator = options.text('lineSep');
  if (lineSeparator === '') throw options.invalid('lineSep', 'at least one character');
  return {
    // Spark takes a mode that it does not know for the default.
    mode: MODES.find((mode) => mode === options.text('mode')?.toUpperCase()) ?? 'PERMISSIVE',
    corruptColumn: options.text('columnNameOfCorruptRecord') ?? settings.get(CORRUPT_RECORD_COLUMN),
    isMultiLine: options.flag('multiLine', false),
    encoding: options.text('encoding', 'charset'),
    lineSeparator,
    zone: zoneOption(options, settings),
    patterns: {
      date: options.text('dateFormat'),
      timestamp: options.text('timestampFormat'),
      timestamp_ntz: options.text('timestampNTZFormat'),
    },
    signal,
  };
}

/** For a cache's key. */
export function optionsKey(options: RecordOptions): string {
  return JSON.stringify({ ...options, signal: undefined });
}

/** Reads one value's text, by the option's pattern if its type has one. */
export function fieldParser(type: DataType, { patterns, zone }: RecordOptions): TextParser {
  const pattern = patterns[type.kind];
  if (pattern === undefined) {
    const parse = textParser(type, zone);
    if (type.kind === 'decimal') return (text) => parse(text.replaceAll(',', ''));
    return type.kind === 'timestamp_ntz' ? (text) => (hasZoneSuffix(text) ? undefined : parse(text)) : parse;
  }
  const parse = patternParser(pattern);
  return (text) => {
    const parsed = parse(text);
    if (!parsed) return undefined;
    if (type.kind === 'date') return daysFromMicros(parsed.local);
    if (type.kind === 'timestamp') return localToInstant(parsed.local, parsed.zone ?? zone);
    return parsed.zone ? undefined : parsed.local;
  };
}
