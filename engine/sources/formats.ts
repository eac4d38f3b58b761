import { didYouMean } from '../errors/names';
import { notImplemented, SqlError } from '../errors/sql-error';
import type * as binaryFile from './binary-file/format';
import type * as avro from './avro/format';
import type * as csv from './csv/format';
import type { FileFormat } from './file-format';
import type * as hive from './hive/format';
import type * as json from './json/format';
import type * as libsvm from './libsvm/format';
import type * as orc from './orc/format';
import type * as parquet from './parquet/format';
import { isRemoteProvider } from './remote-table';
import type * as text from './text/format';

const DATA_SOURCES = 'org.apache.spark.sql.execution.datasources';

interface FormatEntry {
  readonly name: string;
  readonly fullNames: readonly string[];
  /** Absent for a source that Spark has and Firesteel lacks. */
  readonly load?: () => FileFormat;
}

function fullNames(name: string, className: string): string[] {
  const packages = [`org.apache.spark.sql.${name}`, `${DATA_SOURCES}.${name}`];
  return [
    ...packages.flatMap((prefix) => [prefix, `${prefix}.DefaultSource`]),
    `${DATA_SOURCES}.${name}.${className}FileFormat`,
    `${DATA_SOURCES}.v2.${name}.${className}DataSourceV2`,
  ];
}

/* eslint-disable @typescript-eslint/no-require-imports -- A format is loaded on first use, to keep start-up short. */
const FORMATS: readonly FormatEntry[] = [
  {
    name: 'parquet',
    fullNames: fullNames('parquet', 'Parquet'),
    load: () => (require('./parquet/format') as typeof parquet).parquetFormat,
  },
  {
    name: 'json',
    fullNames: fullNames('json', 'Json'),
    load: () => (require('./json/format') as typeof json).jsonFormat,
  },
  {
    name: 'csv',
    fullNames: [...fullNames('csv', 'CSV'), 'com.databricks.spark.csv'],
    load: () => (require('./csv/format') as typeof csv).csvFormat,
  },
  {
    name: 'orc',
    fullNames: [...fullNames('orc', 'Orc'), 'org.apache.spark.sql.hive.orc'],
    load: () => (require('./orc/format') as typeof orc).orcFormat,
  },
  {
    name: 'text',
    fullNames: fullNames('text', 'Text'),
    load: () => (require('./text/format') as typeof text).textFormat,
  },
  {
    name: 'binaryfile',
    fullNames: [`${DATA_SOURCES}.binaryfile.BinaryFileFormat`],
    load: () => (require('./binary-file/format') as typeof binaryFile).binaryFileFormat,
  },
  {
    name: 'libsvm',
    fullNames: ['org.apache.spark.ml.source.libsvm', 'org.apache.spark.ml.source.libsvm.LibSVMFileFormat'],
    load: () => (require('./libsvm/format') as typeof libsvm).libsvmFormat,
  },
  { name: 'jdbc', fullNames: fullNames('jdbc', 'Jdbc') },
  {
    name: 'avro',
    fullNames: ['org.apache.spark.sql.avro', 'org.apache.spark.sql.avro.AvroFileFormat', 'com.databricks.spark.avro'],
    load: () => (require('./avro/format') as typeof avro).avroFormat,
  },
  { name: 'hive', fullNames: [], load: () => (require('./hive/format') as typeof hive).hiveFormat(findFormat) },
  ...['xml'].map((name) => ({ name, fullNames: [] })),
];
/* eslint-enable @typescript-eslint/no-require-imports */

function entryNamed(name: string): FormatEntry | undefined {
  return FORMATS.find((entry) => entry.name === name.toLowerCase() || entry.fullNames.includes(name));
}

/** Whether Spark has a source of this name, so that ``name.`path` `` means files. */
export function isFormatName(name: string): boolean {
  return entryNamed(name) !== undefined;
}

export function findFormat(name: string): FileFormat {
  if (isRemoteProvider(name)) throw notImplemented('this statement for a JDBC table, since it works on files');
  const entry = entryNamed(name);
  if (!entry) {
    const names = FORMATS.map((format) => format.name);
    throw new SqlError('DATA_SOURCE_NOT_FOUND', `There is no data source named '${name}'.${didYouMean(name, names)}`);
  }
  if (!entry.load) throw notImplemented(`the ${entry.name} data source`);
  return entry.load();
}
