import { quoteName } from '../../errors/names';
import type { Row } from '../../values/value';
import type { DataFile, FileScan, ReadRequest } from '../file-format';
import { isIgnoredDamage } from '../corrupt-files';
import { mapConcurrently } from '../map-concurrently';
import { MisreadError } from '../read-errors';
import { parsedFields, RowCollector } from '../records/malformed';
import { readRecords } from '../records/read-records';
import { csvOptions } from '../../records/csv/options';
import { plainFileTest, scanPlainCsv } from './plain-scan';
import { firstRecord } from './infer-schema';
import { QUOTE_WARNINGS, warn, warnOfMisreading } from './warnings';
import { csvRecords } from './records';
import type { CsvRecord, QuoteFault } from '../../records/csv/tokenizer';
import { csvValueParser, isNullText } from '../../records/csv/values';

/** Columns go by position: a header is skipped, whatever it says, unless `enforceSchema` is false. */
export async function readCsv(request: ReadRequest): Promise<FileScan> {
  const options = csvOptions(request.options, request.runner.settings, request.runner.signal);
  const fields = request.schema.filter((field) => field.name !== options.corruptColumn);
  const parsed = parsedFields(request, options);
  const readers = parsed.map((field) => ({ index: fields.indexOf(field), parse: csvValueParser(field.type, options) }));
  // Spark counts a record's values only if the query uses every column.
  const checksCount = !options.prunesColumns || parsed.length === fields.length;

  function collect({ text, values }: CsvRecord, collector: RowCollector): void {
    let isMalformed = checksCount && values.length !== fields.length;
    const row = readers.map(({ index, parse }) => {
      const given = values[index];
      const value = isNullText(given, options) ? null : parse(given);
      isMalformed ||= value === undefined;
      return value ?? null;
    });
    collector.add([row], text, isMalformed);
  }

  async function* rowsOf(file: DataFile): AsyncGenerator<Row[]> {
    const collector = new RowCollector(file, request, options);
    const faults = new Set<QuoteFault>();
    let isHeader = options.hasHeader;
    for await (const records of csvRecords(file, options)) {
      for (const record of records) {
        if (!isHeader) collect(record, collector);
        if (record.fault) faults.add(record.fault);
        isHeader = false;
      }
      yield collector.take();
    }
    collector.warn();
    for (const fault of faults) warn(request, file, QUOTE_WARNINGS[fault]);
  }

  async function checkHeader(file: DataFile): Promise<void> {
    const names = (await firstRecord([file], options))?.values;
    if (!names) return;
    const { settings } = request.runner;
    const other = (checksCount ? fields : parsed).find(
      (field) => !settings.sameName(field.name, names[fields.indexOf(field)] ?? ''),
    );
    if (!other && !(checksCount && names.length !== fields.length)) return;
    const fault = other ? `lacks ${quoteName(other.name)} at its place` : 'has more columns than the schema';
    throw new MisreadError(file.path, `enforceSchema is false, and its header ${fault}`);
  }

  const unlessIgnored = (error: unknown): void => {
    if (!isIgnoredDamage(error, request)) throw error;
  };
  await warnOfMisreading(request, fields, options).catch(unlessIgnored);
  if (options.hasHeader && options.checksHeader)
    await mapConcurrently(request.files, (file) => checkHeader(file).catch(unlessIgnored));

  const needed = request.needed.map((position) => request.schema[position]);
  return readRecords(request, {
    plainLineEnding: plainFileTest(fields, options),
    scanPlain: (paths, lineEnding) => scanPlainCsv(paths, lineEnding, fields, needed, options),
    rowsOf,
  });
}
