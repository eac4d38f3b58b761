import { checkLimit } from '../../limits/limit';
import { INFERRED_FIELDS } from '../../limits/sources';
import { widening } from '../../records/csv/infer-type';
import { csvOptions, type CsvOptions } from '../../records/csv/options';
import type { CsvRecord } from '../../records/csv/tokenizer';
import { isNullText } from '../../records/csv/values';
import type { Settings } from '../../settings/settings';
import { field, STRING, VOID, type Field } from '../../types/data-type';
import { sameType } from '../../types/predicates';
import type { DataFile, FormatContext } from '../file-format';
import { plainLinePattern } from './plain-scan';
import { csvRecords } from './records';

const LONGEST_MATCHED_LINE = 100_000;

/** A missing name is `_c` and the column's position. A repeated one gets the position added. */
function columnNames({ values }: CsvRecord, options: CsvOptions, settings: Settings): string[] {
  const counts = new Map<string, number>();
  for (const key of values.map((name) => settings.nameKey(name ?? ''))) counts.set(key, (counts.get(key) ?? 0) + 1);
  return values.map((name, index) => {
    if (!options.hasHeader || !name || isNullText(name, options)) return `_c${index}`;
    return counts.get(settings.nameKey(name)) === 1 ? name : `${name}${index}`;
  });
}

export async function firstRecord(files: readonly DataFile[], options: CsvOptions): Promise<CsvRecord | undefined> {
  for (const file of files) {
    for await (const records of csvRecords(file, options)) if (records.length > 0) return records[0];
  }
  return undefined;
}

export async function inferCsvSchema(files: readonly DataFile[], context: FormatContext): Promise<readonly Field[]> {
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
      types.forEach((type, index) => (types[index] = widen(type, values[index])));
    };
    // A line that is plainly of the types so far cannot widen them, and a pattern tells that faster than parsing.
    let known: RegExp | undefined;
    const isKnown = (line: string): boolean => line.length < LONGEST_MATCHED_LINE && known?.test(line) === true;
    for (const file of ordered) {
      for await (const records of csvRecords(file, options, isKnown)) {
        const before = [...types];
        records.forEach(learn);
        if (types.some((type, index) => !sameType(type, before[index]))) known = plainLinePattern(types, options);
      }
    }
  }
  return columnNames(first, options, settings).map((name, index) =>
    field(name, types[index] === VOID ? STRING : types[index]),
  );
}
