import { SqlError } from '../../errors/sql-error';
import type { Row } from '../../values/value';
import { namingFile } from '../containers/byte-source';
import type { DataFile, ReadRequest } from '../file-format';
import { TextFile } from '../records/text-file';
import type { FileEncoder } from '../row-recipe';

export async function* readTextFile(
  file: DataFile,
  parse: (line: string) => Row,
  { options, runner }: ReadRequest,
): AsyncGenerator<Row[]> {
  const encoding = options.text('serialization.encoding', 'encoding');
  try {
    for await (const lines of new TextFile(file, { encoding, signal: runner.signal }).lines()) yield lines.map(parse);
  } catch (error) {
    throw namingFile(error, file.path);
  }
}

export function textFileEncoder(spell: (row: Row) => string): FileEncoder {
  const lineOf = (row: Row): string => {
    const line = spell(row);
    if (!/[\r\n]/.test(line)) return `${line}\n`;
    throw new SqlError(
      'TASK_WRITE_FAILED',
      "A value holds a line break, which would split its row in a text file. Use ESCAPED BY with the property 'serialization.escape.crlf' = 'true', or another file format.",
    );
  };
  return async function* (batches) {
    for await (const rows of batches) yield Buffer.from(rows.map(lineOf).join(''));
  };
}
