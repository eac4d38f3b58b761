import { SqlError } from '../../errors/sql-error';
import type { CsvOptions } from '../../records/csv/options';
import { Tokenizer, type CsvRecord } from '../../records/csv/tokenizer';
import { trimAsJava } from '../../values/trim';
import type { DataFile } from '../file-format';
import { MisreadError } from '../read-errors';
import { TextFile } from '../records/text-file';

/** A file's records, its header included, without blank lines, comments and the whole records that `isUnwanted` picks. */
export async function* csvRecords(
  file: DataFile,
  options: CsvOptions,
  isUnwanted?: (line: string) => boolean,
): AsyncGenerator<CsvRecord[]> {
  const { comment, isMultiLine } = options;
  const tokenizer = new Tokenizer(options);
  const isSkipped = (line: string): boolean =>
    line[0] === comment || (isMultiLine ? line : trimAsJava(line)) === '' || isUnwanted?.(line) === true;
  try {
    for await (const lines of new TextFile(file, options).lines(isMultiLine)) {
      yield lines.flatMap((line) => (!tokenizer.isInsideQuotes && isSkipped(line) ? [] : (tokenizer.read(line) ?? [])));
    }
  } catch (error) {
    const isStrayQuote = error instanceof SqlError && error.errorClass === 'MALFORMED_CSV_RECORD';
    throw isStrayQuote ? new MisreadError(file.path, error.detail) : error;
  }
  if (tokenizer.isInsideQuotes) yield [tokenizer.finish()];
}
