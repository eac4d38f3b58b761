import { notImplemented, SqlError } from '../../errors/sql-error';
import { SourceOptions } from '../../records/options';

type Pairs = readonly (readonly [string, string])[];

const IO = 'org.apache.hadoop.hive.ql.io';
const SERDE2 = 'org.apache.hadoop.hive.serde2';
const LAZY_SIMPLE = `${SERDE2}.lazy.LazySimpleSerDe`;

/** Each kind of file, with the classes that STORED AS gives it. */
const CONTAINERS = {
  textfile: {
    inputFormat: 'org.apache.hadoop.mapred.TextInputFormat',
    outputFormat: `${IO}.HiveIgnoreKeyTextOutputFormat`,
    serde: LAZY_SIMPLE,
  },
  sequencefile: {
    inputFormat: 'org.apache.hadoop.mapred.SequenceFileInputFormat',
    outputFormat: `${IO}.HiveSequenceFileOutputFormat`,
    serde: LAZY_SIMPLE,
  },
  rcfile: {
    inputFormat: `${IO}.RCFileInputFormat`,
    outputFormat: `${IO}.RCFileOutputFormat`,
    serde: `${SERDE2}.columnar.LazyBinaryColumnarSerDe`,
  },
  orc: {
    inputFormat: `${IO}.orc.OrcInputFormat`,
    outputFormat: `${IO}.orc.OrcOutputFormat`,
    serde: `${IO}.orc.OrcSerde`,
  },
  parquet: {
    inputFormat: `${IO}.parquet.MapredParquetInputFormat`,
    outputFormat: `${IO}.parquet.MapredParquetOutputFormat`,
    serde: `${IO}.parquet.serde.ParquetHiveSerDe`,
  },
  avro: {
    inputFormat: `${IO}.avro.AvroContainerInputFormat`,
    outputFormat: `${IO}.avro.AvroContainerOutputFormat`,
    serde: `${SERDE2}.avro.AvroSerDe`,
  },
} as const;

export type Container = keyof typeof CONTAINERS;
export type SerdeKind = 'delimited' | 'csv' | 'regex' | 'json' | 'binary' | 'built-in';

const OF_LINES: readonly Container[] = ['textfile', 'sequencefile'];
const SERDES = new Map<string, readonly [SerdeKind, readonly Container[]]>([
  [LAZY_SIMPLE, ['delimited', OF_LINES]],
  [`${SERDE2}.OpenCSVSerde`, ['csv', OF_LINES]],
  [`${SERDE2}.RegexSerDe`, ['regex', OF_LINES]],
  [`${SERDE2}.JsonSerDe`, ['json', OF_LINES]],
  ['org.apache.hive.hcatalog.data.JsonSerDe', ['json', OF_LINES]],
  [`${SERDE2}.columnar.ColumnarSerDe`, ['delimited', ['rcfile']]],
  [CONTAINERS.rcfile.serde, ['binary', ['rcfile']]],
  [CONTAINERS.orc.serde, ['built-in', ['orc']]],
  [CONTAINERS.parquet.serde, ['built-in', ['parquet']]],
  [CONTAINERS.avro.serde, ['built-in', ['avro']]],
]);

/** Hive puts classes of its own in the place of these. */
const OUTPUT_ALIASES = new Map<string, string>([
  ['org.apache.hadoop.mapred.TextOutputFormat', CONTAINERS.textfile.outputFormat],
  [`${IO}.IgnoreKeyTextOutputFormat`, CONTAINERS.textfile.outputFormat],
  ['org.apache.hadoop.mapred.SequenceFileOutputFormat', CONTAINERS.sequencefile.outputFormat],
]);

/** The options of USING hive that stand for a SerDe's properties. */
const DELIMITER_OPTIONS = new Map([
  ['fielddelim', 'field.delim'],
  ['escapedelim', 'escape.delim'],
  ['collectiondelim', 'colelction.delim'],
  ['mapkeydelim', 'mapkey.delim'],
  ['linedelim', 'line.delim'],
]);
const STORAGE_OPTIONS = ['fileformat', 'inputformat', 'outputformat', 'serde', 'nulldefinedas'];

export interface HiveStorage {
  readonly container: Container;
  readonly serdeKind: SerdeKind;
  readonly serde: string;
  readonly inputFormat: string;
  readonly outputFormat: string;
}

export function isHive(provider: string): boolean {
  return provider.toLowerCase() === 'hive';
}

function invalid(detail: string): SqlError {
  return new SqlError('INVALID_REQUEST', detail);
}

function containerOf(options: SourceOptions): Container {
  const [name, input, output] = ['fileFormat', 'inputFormat', 'outputFormat'].map((key) => options.text(key));
  const containers = Object.keys(CONTAINERS) as Container[];
  if (input === undefined && output === undefined) {
    const named = containers.find((container) => container === (name ?? 'textfile').toLowerCase());
    if (named) return named;
    throw invalid(`'${name}' is not a Hive file format. Those are ${containers.join(', ')}.`);
  }
  if (name !== undefined) throw invalid('Give either fileFormat, or inputFormat and outputFormat.');
  if (input === undefined || output === undefined)
    throw invalid('inputFormat and outputFormat must be given together.');
  const found = containers.find((container) => CONTAINERS[container].inputFormat === input);
  if (!found) throw notImplemented(`the input format '${input}'`);
  if (CONTAINERS[found].outputFormat === (OUTPUT_ALIASES.get(output) ?? output)) return found;
  throw notImplemented(`the output format '${output}' with the input format '${input}'`);
}

function checkDelimiterOptions(options: SourceOptions): void {
  if (options.text(...DELIMITER_OPTIONS.keys()) === undefined) return;
  if (options.text('serde') !== undefined) throw invalid('The delimiter options cannot be combined with a SerDe.');
  if (options.text('fileFormat')?.toLowerCase() !== 'textfile') {
    throw invalid("The delimiter options need fileFormat 'textfile'.");
  }
  if ((options.text('lineDelim') ?? '\n') !== '\n') throw invalid("The option lineDelim takes only '\\n'.");
}

/** What the options of a table with the provider `hive` say about its files. Throws for what cannot be read. */
export function hiveStorage(options: SourceOptions): HiveStorage {
  const container = containerOf(options);
  checkDelimiterOptions(options);
  // Formats that are given as classes bring no SerDe with them.
  const serde = options.text('serde') ?? (options.text('inputFormat') ? LAZY_SIMPLE : CONTAINERS[container].serde);
  const known = SERDES.get(serde);
  if (!known) throw notImplemented(`the SerDe '${serde}'`);
  const [serdeKind, containers] = known;
  if (!containers.includes(container)) throw notImplemented(`the SerDe '${serde}' over ${container} files`);
  return { ...CONTAINERS[container], container, serde, serdeKind };
}

/** The SerDe's properties, as DESCRIBE and SHOW CREATE TABLE list them. */
export function serdeProperties(options: Pairs): Pairs {
  const given = options
    .filter(([key]) => !STORAGE_OPTIONS.includes(key.toLowerCase()))
    .map(([key, value]) => [DELIMITER_OPTIONS.get(key.toLowerCase()) ?? key, value] as const);
  return [...new Map([['serialization.format', '1'], ...given])];
}

/** A SerDe also sees its table's properties, and those win. */
export function withTableProperties(options: Pairs, properties: Pairs): SourceOptions {
  const forSerde = properties.filter(([key]) => /\.|^(separator|quote|escape)Char$|^compression$/.test(key));
  return new SourceOptions([...options, ...forSerde]);
}
