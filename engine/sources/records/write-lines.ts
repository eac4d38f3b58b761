import { lowerCast } from '../../casts/lower-cast';
import { notImplemented } from '../../errors/sql-error';
import type { Settings } from '../../settings/settings';
import { call, clause, identifier, list, sql, text, typed, when } from '../../sql/build';
import { share } from '../../sql/share';
import type { Sql } from '../../sql/tree';
import { toLocal } from '../../sql/zones';
import { DATE, STRING, type DataType } from '../../types/data-type';
import { isDatetime } from '../../types/predicates';
import type { CopyRecipe } from '../file-format';
import type { SourceOptions } from '../options';
import { patternParts } from './datetime-pattern';
import { isUtf8 } from './decoders';
import type { RecordOptions } from './record-options';

/** Spark's defaults keep only milliseconds. */
const DEFAULT_PATTERNS = {
  date: 'yyyy-MM-dd',
  timestamp: "yyyy-MM-dd'T'HH:mm:ss[.SSS][XXX]",
  timestamp_ntz: "yyyy-MM-dd'T'HH:mm:ss[.SSS]",
};

function castToText(value: Sql, type: DataType, settings: Settings): Sql {
  return lowerCast(typed(value, type), STRING, { mode: 'ansi', settings });
}

function offsetText(instant: Sql, local: Sql): Sql {
  return share([sql`(epoch_us(${local}) - epoch_us(${instant})) // 60000000`], (minutes) => {
    const sign = when(sql`${minutes} < 0`, text('-')).otherwise(text('+'));
    const digits = call('printf', text('%02d:%02d'), sql`abs(${minutes}) // 60`, sql`abs(${minutes}) % 60`);
    return when(sql`${minutes} = 0`, text('Z')).otherwise(sql`${sign} || ${digits}`);
  });
}

function formatDatetime(value: Sql, type: DataType, pattern: string, options: RecordOptions, settings: Settings): Sql {
  const local = type.kind === 'timestamp' ? toLocal(value, options.zone) : value;
  const pieces = patternParts(pattern).flatMap((part): (string | Sql)[] => {
    if (typeof part === 'string') return [];
    if ('literal' in part) return [part.literal.replaceAll('%', '%%')];
    // Unlike strftime, the cast gives a sign to a year outside 0000 to 9999.
    if (part.unit === 'year')
      return [call('left', castToText(clause`CAST(${local} AS DATE)`, DATE, settings), -'-MM-dd'.length)];
    if (part.writes) return [part.writes];
    if (part.unit === 'zone' && part.reads.includes(':') && type.kind === 'timestamp')
      return [offsetText(value, local)];
    throw notImplemented(`writing a file with the format '${pattern}'`);
  });
  const joined: (string | Sql)[] = [];
  for (const piece of pieces) {
    if (typeof piece === 'string' && typeof joined.at(-1) === 'string')
      joined.push(`${joined.pop() as string}${piece}`);
    else joined.push(piece);
  }
  const texts = joined.map((piece) => (typeof piece === 'string' ? call('strftime', local, text(piece)) : piece));
  return sql`${list(texts.length > 0 ? texts : [text('')], ' || ')}`;
}

/** The text of a value that is not nested, as JSON and CSV files spell it. */
export function fieldText(value: Sql, type: DataType, options: RecordOptions, settings: Settings): Sql {
  if (!isDatetime(type)) return castToText(value, type, settings);
  const kind = type.kind as keyof typeof DEFAULT_PATTERNS;
  return formatDatetime(value, type, options.patterns[kind] ?? DEFAULT_PATTERNS[kind], options, settings);
}

/** Each line is built whole, in Spark's spelling, and DuckDB writes it as a CSV file's one unquoted column. */
export function copyLines(
  format: string,
  line: Sql,
  header: string | undefined,
  given: SourceOptions,
  options: RecordOptions,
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
