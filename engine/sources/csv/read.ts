import type { Row } from '../../values/value';
import type { DataFile, FileScan, ReadRequest } from '../file-format';
import { parsedFields, RowCollector } from '../records/malformed';
import { readRecords } from '../records/read-records';
import { csvOptions } from '../../records/csv/options';
import { plainFileTest, scanPlainCsv } from './plain-scan';
import { csvRecords } from './records';
import type { CsvRecord } from '../../records/csv/tokenizer';
import { csvValueParser, isNullText } from '../../records/csv/values';

/** Columns go by position: a header is skipped, whatever it says. */
export function readCsv(request: ReadRequest): Promise<FileScan> {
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
    let isHeader = options.hasHeader;
    for await (const records of csvRecords(file, options)) {
      for (const record of records) {
        if (!isHeader) collect(record, collector);
        isHeader = false;
      }
      yield collector.take();
    }
    collector.warn();
  }

  const needed = request.needed.map((position) => request.schema[position]);
  return readRecords(request, {
    plainLineEnding: plainFileTest(fields, options),
    scanPlain: (paths, lineEnding) => scanPlainCsv(paths, lineEnding, fields, needed, options),
    rowsOf,
  });
}
