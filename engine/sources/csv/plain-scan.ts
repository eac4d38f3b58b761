import { clause, list, text, word } from '../../sql/build';
import { nullOf, physicalType } from '../../sql/physical-types';
import { STRING, type DataType, type Field } from '../../types/data-type';
import { isIntegral } from '../../types/predicates';
import { FileCache } from '../file-cache';
import type { DataFile, FileScan } from '../file-format';
import {
  PLAIN_DATE,
  PLAIN_LOCAL_TIMESTAMP,
  PLAIN_TIMESTAMP,
  plainTimestamp,
  SAFE_DIGITS,
} from '../../records/plain-values';
import { compressionOption, newLineOption, TextFile } from '../records/text-file';
import { callReader, FILE_INDEX, storedColumn, typeAsText } from '../union-scans';
import type { CsvOptions } from '../../records/csv/options';

/** Characters that no number, date or boolean holds, so that patterns for values need not exclude them. */
const PLAIN_DELIMITERS = [...',;|\t^~\u0001'];
const MOST_PLAIN_COLUMNS = 1000;

const verdicts = new FileCache<string | undefined>();

function quoteForRegex(characters: string): string {
  return characters.replace(/\W/g, '\\$&');
}

function hasPlainDialect({
  delimiter,
  quote,
  escape,
  comment,
  trimsLeading,
  trimsTrailing,
  emptyValue,
  nullValue,
  nonNumbers,
}: CsvOptions): boolean {
  const isUsual = PLAIN_DELIMITERS.includes(delimiter) && quote === '"' && (escape === '"' || escape === '\\');
  const hasPlainSpellings = /^[\w/?.-]*$/.test(nullValue) && !nonNumbers.some((spelling) => /\d/.test(spelling));
  return isUsual && hasPlainSpellings && comment === '' && !trimsLeading && !trimsTrailing && emptyValue === '';
}

function stringPattern({ delimiter, escape, nullValue }: CsvOptions): string {
  const inside = escape === '"' ? '[^"\\0]*(?:""[^"\\0]*)*' : '[^"\\\\\\0]*(?:\\\\["\\\\][^"\\\\\\0]*)*';
  // With another nullValue, Spark reads "" as an empty string and DuckDB as NULL.
  const notEmpty = nullValue === '' ? '' : '(?!"(?!"))';
  return `[^"${quoteForRegex(delimiter + escape)}\\0]*|"${notEmpty}${inside}"`;
}

function typedPattern(type: DataType, { patterns }: CsvOptions): string | undefined {
  if (patterns[type.kind] !== undefined) return undefined;
  if (isIntegral(type)) return `-?\\d{1,${SAFE_DIGITS[type.kind]}}`;
  if (type.kind === 'decimal') {
    const whole = type.precision > type.scale ? `\\d{1,${type.precision - type.scale}}` : '0';
    return `-?${whole}${type.scale > 0 ? `(?:\\.\\d{1,${type.scale}})?` : ''}`;
  }
  const byKind: Partial<Record<DataType['kind'], string>> = {
    boolean: 'true|false|TRUE|FALSE|True|False',
    float: '-?\\d{1,20}(?:\\.\\d{1,20})?(?:[eE]-?\\d)?',
    double: '-?\\d{1,30}(?:\\.\\d{1,30})?(?:[eE][+-]?\\d{1,2})?',
    date: PLAIN_DATE,
    timestamp: PLAIN_TIMESTAMP,
    timestamp_ntz: PLAIN_LOCAL_TIMESTAMP,
  };
  return byKind[type.kind];
}

/** Matches a line on whose values DuckDB and Spark agree. No text can match a value's pattern in two ways. */
function linePattern(types: readonly DataType[], options: CsvOptions): RegExp {
  const values = types.map((type) => {
    if (type.kind === 'string') return `(?:${stringPattern(options)})`;
    const typed = typedPattern(type, options) ?? '(?!)';
    const isNullDistinct = options.nullValue !== '' && !new RegExp(`^(?:${typed})$`).test(options.nullValue);
    return `(?:${typed}|"(?:${typed})"|${isNullDistinct ? `${quoteForRegex(options.nullValue)}|` : ''})`;
  });
  // Spark skips a line of blanks. DuckDB skips only an empty one, and only if there are several columns.
  return new RegExp(`^(?![\\0- ]*$)${values.join(quoteForRegex(options.delimiter))}$${types.length > 1 ? '|^$' : ''}`);
}

/** Matches the lines whose values are plainly of these types, unless the options rule that out. */
export function plainLinePattern(types: readonly DataType[], options: CsvOptions): RegExp | undefined {
  const isPossible = hasPlainDialect(options) && types.length > 0 && types.length <= MOST_PLAIN_COLUMNS;
  return isPossible ? linePattern(types, options) : undefined;
}

/** Checks every line of a file, once for as long as the file stays the same. */
export function plainFileTest(
  fields: readonly Field[],
  options: CsvOptions,
): (file: DataFile) => Promise<string | undefined> {
  const body = plainLinePattern(
    fields.map((field) => field.type),
    options,
  );
  if (!body) return async () => undefined;
  const head = options.hasHeader
    ? linePattern(
        fields.map(() => STRING),
        options,
      )
    : body;
  const check = async (file: DataFile): Promise<string | undefined> => {
    const source = new TextFile(file, options);
    let count = 0;
    const isPlain = (line: string): boolean => (count++ === 0 ? line !== '' && head.test(line) : body.test(line));
    for await (const lines of source.lines()) if (!lines.every(isPlain)) return undefined;
    return count > 0 ? source.plainLineEnding : undefined;
  };
  const variant = JSON.stringify([body.source, options.hasHeader, options.encoding, options.lineSeparator]);
  return (file) => verdicts.get(file, variant, () => check(file));
}

/** `fields` are those in the file. A needed one that is not among them is the column for malformed records. */
export function scanPlainCsv(
  paths: readonly string[],
  lineEnding: string,
  fields: readonly Field[],
  needed: readonly Field[],
  options: CsvOptions,
): FileScan {
  const { delimiter, quote, escape, hasHeader, nullValue, zone } = options;
  const declared = fields.map(
    ({ type }, index) =>
      clause`${storedColumn(index)}: ${typeAsText(physicalType(type.kind === 'timestamp' ? STRING : type))}`,
  );
  const from = callReader(
    'read_csv',
    paths,
    fields.length,
    clause`auto_detect = false, columns = {${list(declared)}}, header = ${word(String(hasHeader))}`,
    clause`delim = ${text(delimiter)}, quote = ${text(quote)}, escape = ${text(escape)}`,
    clause`nullstr = [${list([...new Set(['', nullValue])].map(text))}]`,
    newLineOption(lineEnding),
    compressionOption(paths[0]),
  );
  const columns = needed.map((field) => {
    if (!fields.includes(field)) return nullOf(field.type);
    const column = storedColumn(fields.indexOf(field));
    return field.type.kind === 'timestamp' ? plainTimestamp(column, zone) : column;
  });
  return { from, columns, fileIndex: FILE_INDEX };
}
