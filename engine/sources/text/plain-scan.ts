import type { TextOptions } from '../../records/record-options';
import { call, clause, text } from '../../sql/build';
import { FileCache } from '../file-cache';
import type { DataFile, FileScan } from '../file-format';
import { compressionOption, newLineOption, TextFile } from '../records/text-file';
import { callReader, FILE_INDEX, storedColumn } from '../union-scans';

/** DuckDB reads the lines as a CSV file of one column, whose delimiter the file must not hold. */
const UNUSED_DELIMITER = '\u001e';

const verdicts = new FileCache<string | undefined>();

export function plainTextTest(options: TextOptions): (file: DataFile) => Promise<string | undefined> {
  const isPlain = (line: string): boolean => !line.includes(UNUSED_DELIMITER) && !line.includes('\0');
  const check = async (file: DataFile): Promise<string | undefined> => {
    const source = new TextFile(file, options);
    for await (const lines of source.lines()) if (!lines.every(isPlain)) return undefined;
    return source.plainLineEnding;
  };
  return (file) => verdicts.get(file, JSON.stringify([options.encoding, options.lineSeparator]), () => check(file));
}

export function scanPlainText(paths: readonly string[], lineEnding: string, isValueNeeded: boolean): FileScan {
  const from = callReader(
    'read_csv',
    paths,
    1,
    clause`auto_detect = false, columns = {${storedColumn(0)}: 'VARCHAR'}, header = false`,
    clause`delim = ${text(UNUSED_DELIMITER)}, quote = '', escape = ''`,
    newLineOption(lineEnding),
    compressionOption(paths[0]),
  );
  return { from, columns: isValueNeeded ? [call('coalesce', storedColumn(0), text(''))] : [], fileIndex: FILE_INDEX };
}
