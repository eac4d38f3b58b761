import { notImplemented } from '../../errors/sql-error';
import type { SourceOptions } from '../../records/options';
import type { TextOptions } from '../../records/record-options';
import { clause, identifier, text } from '../../sql/build';
import type { Sql } from '../../sql/tree';
import type { CopyRecipe } from '../file-format';
import { isUtf8 } from './decoders';

/** Each line is built whole, in Spark's spelling, and DuckDB writes it as a CSV file's one unquoted column. */
export function copyLines(
  format: string,
  line: Sql,
  header: string | undefined,
  given: SourceOptions,
  options: TextOptions,
): CopyRecipe {
  const codec = (given.text('compression', 'codec') ?? 'none').toLowerCase();
  const isGzip = codec === 'gzip' || codec.endsWith('.gzipcodec');
  if (!isGzip && codec !== 'none' && codec !== 'uncompressed')
    throw notImplemented(`writing ${format} with the compression '${codec}'`);
  if (!isUtf8(options.encoding)) throw notImplemented(`writing ${format} in the encoding '${options.encoding}'`);
  const { lineSeparator = '\n' } = options;
  if (!['\n', '\r\n', '\r'].includes(lineSeparator))
    throw notImplemented(`writing ${format} with a lineSep other than LF, CRLF or CR`);
  return {
    extension: `.${format}${isGzip ? '.gz' : ''}`,
    items: [clause`${line} AS ${identifier(header ?? 'line')}`],
    copyOptions: [
      clause`FORMAT csv, QUOTE '', ESCAPE '', NEW_LINE ${text(lineSeparator)}`,
      header === undefined ? clause`HEADER false` : clause`HEADER true`,
      clause`COMPRESSION ${text(isGzip ? 'gzip' : 'none')}`,
    ],
  };
}
