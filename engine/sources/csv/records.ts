import type { CsvOptions } from '../../records/csv/options';
import { Tokenizer, type CsvRecord } from '../../records/csv/tokenizer';
import { trimAsJava } from '../../values/trim';
import type { DataFile } from '../file-format';
import { TextFile } from '../records/text-file';

/** A file's records, its header included, without blank lines and comments. */
export async function* csvRecords(file: DataFile, options: CsvOptions): AsyncGenerator<CsvRecord[]> {
  const { comment, isMultiLine } = options;
  const tokenizer = new Tokenizer(options);
  const isSkipped = (line: string): boolean => line[0] === comment || (isMultiLine ? line : trimAsJava(line)) === '';
  for await (const lines of new TextFile(file, options).lines(isMultiLine)) {
    yield lines.flatMap((line) => (!tokenizer.isInsideQuotes && isSkipped(line) ? [] : (tokenizer.read(line) ?? [])));
  }
  if (tokenizer.isInsideQuotes) yield [tokenizer.finish()];
}
