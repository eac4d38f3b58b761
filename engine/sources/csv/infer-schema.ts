import { checkLimit } from '../../limits/limit';
import { INFERRED_FIELDS } from '../../limits/sources';
import type { Settings } from '../../settings/settings';
import {
  BOOLEAN,
  DATE,
  DOUBLE,
  field,
  STRING,
  TIMESTAMP,
  TIMESTAMP_NTZ,
  VOID,
  type DataType,
  type Field,
} from '../../types/data-type';
import { isDatetime, isNumeric } from '../../types/predicates';
import type { DataFile, FormatContext } from '../file-format';
import { decimalTypeOf, inferNumberType, widerNumberType } from '../number-types';
import { parseExact } from '../text-values';
import { csvOptions, type CsvOptions } from './options';
import { csvRecords, type CsvRecord } from './tokenizer';
import { csvValueParser, isNullText } from './values';

type Widening = (soFar: DataType, text: string) => DataType;

/** Spark tries numbers, a date, timestamps and a boolean in that order, starting from the column's type so far. */
function widening(options: CsvOptions, prefersDate: boolean, settings: Settings): Widening {
  const { patterns } = options;
  const dateOptions = { ...options, patterns: { date: patterns.date ?? 'yyyy-MM-dd' } };
  const types = [
    ...(prefersDate ? [DATE] : []),
    ...(settings.timestampType === TIMESTAMP_NTZ ? [TIMESTAMP_NTZ] : []),
    TIMESTAMP,
    BOOLEAN,
  ];
  const parsers = types.map((type) => csvValueParser(type, type === DATE ? dateOptions : options));
  const datesAreTimestamps =
    patterns.timestamp === undefined
      ? dateOptions.patterns.date === 'yyyy-MM-dd'
      : patterns.timestamp === patterns.date;

  const numberType = (soFar: DataType, text: string): DataType | undefined => {
    const exact = soFar.kind === 'decimal' ? parseExact(text) : undefined;
    if (exact?.scale === 0) return decimalTypeOf(exact) ?? DOUBLE;
    return options.nonNumbers.includes(text) ? DOUBLE : inferNumberType(text, ({ scale }) => scale === 0);
  };
  return (soFar, text) => {
    if (soFar.kind === 'string') return soFar;
    const number = soFar.kind === 'void' || isNumeric(soFar) ? numberType(soFar, text) : undefined;
    if (number) return soFar.kind === 'void' ? number : widerNumberType(soFar, number);
    const first = types.indexOf(soFar);
    const type = types.find((_, index) => index >= first && parsers[index](text) !== undefined) ?? STRING;
    if (soFar.kind === 'void' || soFar === type) return type;
    return isDatetime(soFar) && isDatetime(type) && (soFar !== DATE || datesAreTimestamps) ? type : STRING;
  };
}

/** A missing name is `_c` and the column's position. A repeated one gets the position added. */
function columnNames({ values }: CsvRecord, options: CsvOptions, settings: Settings): string[] {
  const counts = new Map<string, number>();
  for (const key of values.map((name) => settings.nameKey(name ?? ''))) counts.set(key, (counts.get(key) ?? 0) + 1);
  return values.map((name, index) => {
    if (!options.hasHeader || !name || isNullText(name, options)) return `_c${index}`;
    return counts.get(settings.nameKey(name)) === 1 ? name : `${name}${index}`;
  });
}

async function firstRecord(files: readonly DataFile[], options: CsvOptions): Promise<CsvRecord | undefined> {
  for (const file of files) {
    for await (const records of csvRecords(file, options)) if (records.length > 0) return records[0];
  }
  return undefined;
}

export async function inferCsvSchema(
  files: readonly DataFile[],
  context: FormatContext,
): Promise<readonly Field[]> {
  const { settings, signal } = context.runner;
  const options = csvOptions(context.options, settings, signal);
  // Spark reads the largest file first, so that one names the columns.
  const ordered = options.isMultiLine ? files : files.toSorted((a, b) => b.size - a.size);
  const first = await firstRecord(ordered, options);
  if (!first) return [];
  checkLimit(INFERRED_FIELDS, first.values.length);

  const types = first.values.map(() => VOID);
  if (context.options.flag('inferSchema', false)) {
    const widen = widening(options, context.options.flag('preferDate', true), settings);
    const learn = ({ text, values }: CsvRecord): void => {
      if (options.hasHeader && text === first.text) return;
      types.forEach((type, index) => {
        const value = values[index];
        if (value !== '' && !isNullText(value, options)) types[index] = widen(type, value);
      });
    };
    for (const file of ordered) for await (const records of csvRecords(file, options)) records.forEach(learn);
  }
  return columnNames(first, options, settings).map((name, index) =>
    field(name, types[index] === VOID ? STRING : types[index]),
  );
}
