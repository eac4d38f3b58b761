import { SqlError } from '../../errors/sql-error';
import { checkLimit } from '../../limits/limit';
import { RECORD_LENGTH } from '../../limits/sources';
import type { SourceOptions } from '../../records/options';
import { textOptions, type TextOptions } from '../../records/record-options';
import { call, text } from '../../sql/build';
import { field, STRING, type Field } from '../../types/data-type';
import type { Row } from '../../values/value';
import type { CopyRecipe, DataFile, FileFormat, FileScan, ReadRequest, WriteRequest } from '../file-format';
import { readRecords } from '../records/read-records';
import { TextFile } from '../records/text-file';
import { copyLines } from '../records/write-lines';
import { plainTextTest, scanPlainText } from './plain-scan';

function checkOneColumn({ length }: readonly Field[]): void {
  if (length > 1) throw new SqlError('INVALID_REQUEST', `The text format holds one column, and there are ${length}.`);
}

function isWholeText(options: SourceOptions): boolean {
  return options.flag('wholetext', false);
}

async function* wholeText(file: DataFile, options: TextOptions): AsyncGenerator<string[]> {
  let whole = '';
  for await (const chunk of new TextFile(file, options).chunks()) checkLimit(RECORD_LENGTH, (whole += chunk).length);
  yield [whole];
}

function readText(request: ReadRequest): Promise<FileScan> {
  checkOneColumn(request.schema);
  const options = textOptions(request.options, request.runner.signal);
  const isWhole = isWholeText(request.options);
  return readRecords(request, {
    plainLineEnding: isWhole ? async () => undefined : plainTextTest(options),
    scanPlain: (paths, lineEnding) => scanPlainText(paths, lineEnding, request.needed.length > 0),
    async *rowsOf(file): AsyncGenerator<Row[]> {
      for await (const values of isWhole ? wholeText(file, options) : new TextFile(file, options).lines()) {
        yield values.map((value) => request.needed.map(() => value));
      }
    },
  });
}

/** NULL is written as an empty line. */
function writeText({ schema, values, options }: WriteRequest): CopyRecipe {
  checkOneColumn(schema);
  return copyLines('txt', call('coalesce', values[0], text('')), undefined, options, textOptions(options));
}

export const textFormat: FileFormat = {
  name: 'text',
  supportsType: (type) => type.kind === 'string',
  checkOptions: (options) => void [textOptions(options), isWholeText(options)],
  inferSchema: async () => [field('value', STRING)],
  read: readText,
  write: writeText,
};
