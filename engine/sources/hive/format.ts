import { notImplemented, SqlError } from '../../errors/sql-error';
import type { SourceOptions } from '../../records/options';
import type { DataType } from '../../types/data-type';
import { isAtomic } from '../../types/predicates';
import { hiveAvroFormat } from '../avro/format';
import { readingFile } from '../containers/byte-source';
import type { CopyRecipe, FileFormat, FileScan, ReadRequest, WriteRequest } from '../file-format';
import { isUtf8 } from '../records/decoders';
import { rowRecipe, type FileEncoder } from '../row-recipe';
import { spoolRows, type RowReader } from '../spool';
import { unionScans } from '../union-scans';
import { binarySerde } from './binary-serde';
import { csvSerde } from './csv-serde';
import { delimitedCellSerde, delimitedSerde } from './delimited-serde';
import { jsonSerde } from './json-serde';
import { rcFileEncoder, readRcFile } from './rc-file';
import { regexSerde } from './regex-serde';
import { readSequenceFile, sequenceFileEncoder } from './sequence-file';
import type { CellSerde, LineSerde } from './serde';
import { hiveStorage } from './storage';
import { readTextFile, textFileEncoder } from './text-container';

/** Hive honours these and Spark does not. Each comes with what to do instead. */
const IGNORED_BY_SPARK = [
  ['skip.header.line.count', 'skip.header.line.count', 'Filter the header out, or use USING csv with header true.'],
  ['skip.footer.line.count', 'skip.footer.line.count', 'Filter the footer out.'],
  ['nullDefinedAs', 'NULL DEFINED AS', "Set the table property 'serialization.null.format'."],
  ['collection.delim', 'collection.delim', 'Use COLLECTION ITEMS TERMINATED BY.'],
] as const;

function warnOfIgnored({ options, runner }: ReadRequest | WriteRequest): void {
  for (const [option, name, remedy] of IGNORED_BY_SPARK) {
    if (options.text(option) !== undefined) runner.log(`${name} has no effect, as in Spark. ${remedy}`);
  }
}

function lineSerde(options: SourceOptions): LineSerde {
  const { serdeKind } = hiveStorage(options);
  if (serdeKind === 'csv') return csvSerde(options);
  if (serdeKind === 'regex') return regexSerde(options);
  return serdeKind === 'json' ? jsonSerde(options) : delimitedSerde(options);
}

function cellSerde(options: SourceOptions): CellSerde {
  return hiveStorage(options).serdeKind === 'binary' ? binarySerde : delimitedCellSerde(options);
}

function checkUtf8(options: SourceOptions, action: string): void {
  const encoding = options.text('serialization.encoding', 'encoding');
  if (!isUtf8(encoding)) throw notImplemented(`${action} in the encoding '${encoding}'`);
}

function rowReader(request: ReadRequest): RowReader {
  const { options, schema, needed, runner } = request;
  const { container } = hiveStorage(options);
  if (container !== 'textfile') checkUtf8(options, `reading a Hive ${container}`);
  if (container === 'rcfile') {
    return (file) => readingFile(file, (source) => readRcFile(source, cellSerde(options), request));
  }
  const parse = lineSerde(options).reader(schema, needed);
  if (container === 'textfile') return (file) => readTextFile(file, parse, request);
  return (file) => readingFile(file, (source) => readSequenceFile(source, parse, runner.signal));
}

async function read(request: ReadRequest): Promise<FileScan> {
  warnOfIgnored(request);
  return unionScans([await spoolRows(request, [...request.files.keys()], rowReader(request))], request);
}

function encoder({ options, schema }: WriteRequest): FileEncoder {
  const { container } = hiveStorage(options);
  if (container === 'rcfile') return rcFileEncoder(schema, cellSerde(options));
  const spell = lineSerde(options).writer(schema);
  return container === 'textfile' ? textFileEncoder(spell) : sequenceFileEncoder(spell);
}

function write(request: WriteRequest): CopyRecipe {
  checkUtf8(request.options, 'writing a Hive table');
  warnOfIgnored(request);
  return rowRecipe(request, '', encoder(request));
}

function supportsType(type: DataType): boolean {
  if (type.kind === 'year_month_interval' || type.kind === 'day_time_interval') {
    throw new SqlError('UNSUPPORTED_FEATURE.HIVE_WITH_ANSI_INTERVALS', 'A Hive table cannot hold intervals.');
  }
  if (type.kind === 'timestamp_ntz') throw new SqlError('INVALID_REQUEST', 'A Hive table cannot hold TIMESTAMP_NTZ.');
  return type.kind === 'map' ? isAtomic(type.key) : type.kind !== 'calendar_interval';
}

/** `findFormat` gives the sources that read and write Hive's Parquet and ORC, as they do in Spark. */
export function hiveFormat(findFormat: (name: string) => FileFormat): FileFormat {
  const builtIn = (options: SourceOptions): FileFormat | undefined => {
    const { container, serdeKind } = hiveStorage(options);
    if (serdeKind !== 'built-in') return undefined;
    return container === 'avro' ? hiveAvroFormat : findFormat(container);
  };
  return {
    name: 'hive',
    supportsType,
    checkOptions(options, settings) {
      const format = builtIn(options);
      if (format) format.checkOptions(options, settings);
      else if (hiveStorage(options).container === 'rcfile') cellSerde(options);
      else lineSerde(options);
    },
    inferSchema: async (files, context) => builtIn(context.options)?.inferSchema(files, context),
    read: (request) => builtIn(request.options)?.read(request) ?? read(request),
    write: (request) => builtIn(request.options)?.write(request) ?? write(request),
  };
}
