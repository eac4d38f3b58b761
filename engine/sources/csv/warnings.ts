import { optionsKey } from '../../records/record-options';
import type { CsvOptions } from '../../records/csv/options';
import type { CsvRecord, QuoteFault } from '../../records/csv/tokenizer';
import type { Field } from '../../types/data-type';
import { isNumeric } from '../../types/predicates';
import { FileCache } from '../file-cache';
import type { DataFile, ReadRequest } from '../file-format';
import { shownPath } from '../file-metadata';
import { DATE_REMEDY, FOREIGN_DATE } from '../records/remedies';
import { csvRecords } from './records';

// Spark's defaults misread some files without a word. The rows stay Spark's, and the statement's log says why.

const SAMPLED_RECORDS = 20;
const COMMON_DELIMITERS = [';', '\t', '|', ','];
const WHOLE_FOREIGN_DATE = new RegExp(`^${FOREIGN_DATE.source}(?:$|[ T]\\d)`);
/** A comma that cannot be a separator of thousands. */
const DECIMAL_COMMA = /^-?(?:[\d.]+,(?:\d{1,2}|\d{4,})|0,\d+)$/;

export const QUOTE_WARNINGS: Readonly<Record<QuoteFault, string>> = {
  unclosed: 'A quote is not closed on its line. If values hold line breaks, set the option multiLine.',
  stray: `A quoted value holds a quote that is not escaped. If quotes are doubled, set the option escape to '"'.`,
};

const findings = new FileCache<readonly string[]>();

function otherDelimiter(records: readonly CsvRecord[], { delimiter }: CsvOptions): string | undefined {
  if (records[0].values.length > 1 && !records[0].text.includes(';')) return undefined;
  const lines = records.map(({ text }) => text.replace(/"[^"]*"/g, ''));
  const found = COMMON_DELIMITERS.find((candidate) => {
    const counts = lines.map((line) => line.split(candidate).length);
    return candidate !== delimiter && counts[0] > records[0].values.length && counts.every((n) => n === counts[0]);
  });
  return found && `Its values seem to be separated by ${JSON.stringify(found)}; give that in the option sep.`;
}

function titleLine([first, ...rest]: readonly CsvRecord[], { hasHeader }: CsvOptions): string | undefined {
  if (/^sep=.$/.test(first.text)) return 'Its first line names a separator. Remove it, and set the option sep.';
  const filled = ({ values }: CsvRecord): number => values.filter(Boolean).length;
  const widest = Math.max(...rest.map(filled));
  const isSparseHeader = hasHeader && widest > 2 && 2 * filled(first) <= widest;
  const isTitle = isSparseHeader || (filled(first) <= 1 && first.values.length < widest);
  if (!isTitle) return undefined;
  return 'Its first line seems to be a title above the table. Remove it, or start it with the character of the option comment.';
}

function foreignValues(rows: readonly CsvRecord[], fields: readonly Field[], infersTypes: boolean): string[] {
  return fields.flatMap(({ name, type }, index) => {
    const values = rows.flatMap((row) => row.values[index] || []);
    const column = `The column ${JSON.stringify(name)}`;
    if (infersTypes && type.kind === 'string' && values.length > 0 && values.every((v) => WHOLE_FOREIGN_DATE.test(v))) {
      return `${column} seems to hold dates, and is read as text. ${DATE_REMEDY}`;
    }
    const isNumber = isNumeric(type) || (infersTypes && values.every((value) => /^-?[\d.,]+$/.test(value)));
    if (!isNumber || !values.some((value) => DECIMAL_COMMA.test(value))) return [];
    return `${column} seems to have decimal commas, which no option reads. Declare it a STRING and use replace.`;
  });
}

export function warn({ runner }: ReadRequest, file: DataFile, finding: string): void {
  runner.log(`${JSON.stringify(shownPath(file))} may be misread. ${finding}`);
}

/** Looks at the first records of the first file. */
export async function warnOfMisreading(
  request: ReadRequest,
  fields: readonly Field[],
  options: CsvOptions,
): Promise<void> {
  const [file] = request.files;
  const infersTypes = request.options.flag('inferSchema', false);
  const inspect = async (): Promise<string[]> => {
    for await (const batch of csvRecords(file, options)) {
      const records = batch.slice(0, SAMPLED_RECORDS);
      if (records.length === 0) continue;
      const layout = otherDelimiter(records, options) ?? titleLine(records, options);
      return layout ? [layout] : foreignValues(records.slice(options.hasHeader ? 1 : 0), fields, infersTypes);
    }
    return [];
  };
  const variant = JSON.stringify([optionsKey(options), fields, infersTypes]);
  for (const finding of await findings.get(file, variant, inspect)) warn(request, file, finding);
}
