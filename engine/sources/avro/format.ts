import { notImplemented } from '../../errors/sql-error';
import type { SourceOptions } from '../../records/options';
import type { Field } from '../../types/data-type';
import type { Row } from '../../values/value';
import { inBatches, inBlocks } from '../containers/batches';
import { Damage, readingFile, type ByteSource } from '../containers/byte-source';
import type { CopyRecipe, DataFile, FileFormat, FormatContext, ReadRequest, WriteRequest } from '../file-format';
import { rowRecipe } from '../row-recipe';
import { spoolRows } from '../spool';
import { unionScans } from '../union-scans';
import { avroCodec } from './codecs';
import { readAvroBlocks, readAvroHeader, writeAvroFile, type AvroHeader } from './container';
import { DatumCodec } from './datum-codec';
import { givenSchema, namesWithFallback } from './given-schema';
import { recordReader } from './read-values';
import { parseAvroSchema, type AvroType } from './schema';
import { sparkTypeOf } from './spark-types';
import { recordEncoding, type Flavor } from './write-values';

const SPARK_VERSION = 'org.apache.spark.version';

function schemaOf({ metadata }: AvroHeader): AvroType & { kind: 'record' } {
  const schema = parseAvroSchema(metadata.get('avro.schema') ?? '');
  if (schema.kind === 'record') return schema;
  throw new Damage('its values are not records');
}

function hasLegacyCalendar({ metadata }: AvroHeader): boolean {
  return metadata.has('org.apache.spark.legacyDateTime') || /^[12]\./.test(metadata.get(SPARK_VERSION) ?? '');
}

/** Without a given schema, the first file decides. */
async function inferSchema(
  files: readonly DataFile[],
  { options }: FormatContext,
): Promise<readonly Field[] | undefined> {
  const given = givenSchema(options);
  const givenType = given && sparkTypeOf(given);
  if (givenType?.kind === 'struct') return givenType.fields;
  const first = files.find((file) => file.size > 0);
  if (!first) return undefined;
  const types = readingFile(first, async function* (source) {
    yield sparkTypeOf(schemaOf(await readAvroHeader(source)));
  });
  for await (const type of types) if (type.kind === 'struct') return type.fields;
  return undefined;
}

async function* readRows(source: ByteSource, request: ReadRequest, flavor: Flavor): AsyncGenerator<Row[]> {
  const { needed, options, runner } = request;
  const header = await readAvroHeader(source);
  const schema = schemaOf(header);
  const codec = new DatumCodec(schema);
  const matching = {
    sameName: (left: string, right: string): boolean =>
      flavor === 'hive' ? left.toLowerCase() === right.toLowerCase() : runner.settings.sameName(left, right),
    isPositional: options.flag('positionalFieldMatching', false),
    hasLegacyCalendar: flavor === 'hive' || hasLegacyCalendar(header),
    namesWithFallback: namesWithFallback(givenSchema(options)),
  };
  const fields = needed.map((position) => request.schema[position]);
  const rowOf = recordReader(schema.fields, fields, matching, needed);
  for await (const { count, bytes } of readAvroBlocks(source, header)) {
    let at = 0;
    const next = (): Row => {
      const { value, offset } = codec.decode(bytes, at);
      at = offset;
      return rowOf(value);
    };
    yield* inBatches(count, next, runner.signal);
    if (at !== bytes.length) throw new Damage('a block is longer than its records');
  }
}

function write(request: WriteRequest, flavor: Flavor): CopyRecipe {
  const { schema, options } = request;
  if (givenSchema(options)) throw notImplemented('writing Avro with avroSchema or avro.schema.literal');
  const name = options.text('recordName') ?? 'topLevelRecord';
  const encoding = recordEncoding(schema, name, options.text('recordNamespace') ?? '', flavor);
  const schemaText = JSON.stringify(encoding.schema);
  const codec = new DatumCodec(parseAvroSchema(schemaText));
  const compressor = avroCodec(
    options.text('compression', 'avro.output.codec') ?? (flavor === 'hive' ? 'none' : 'snappy'),
  );
  // Without a version of 3 or later, Spark cannot tell which calendar old dates are in.
  const metadata = { 'avro.schema': schemaText, ...(flavor === 'spark' && { [SPARK_VERSION]: '4.1.0' }) };
  const extension = flavor === 'hive' ? '' : `${compressor.name === 'null' ? '' : `.${compressor.name}`}.avro`;
  const encode = (row: Row): Buffer => codec.encode(encoding.datumOf(row));
  return rowRecipe(request, extension, (batches) =>
    writeAvroFile(
      metadata,
      compressor,
      inBlocks(batches, encode, (record) => record.length),
    ),
  );
}

function checkOptions(options: SourceOptions): void {
  givenSchema(options);
  options.refuse('avro', {
    avroSchemaUrl: undefined,
    'avro.schema.url': undefined,
    ignoreExtension: 'true',
    datetimeRebaseMode: 'CORRECTED',
    enableStableIdentifiersForUnionType: 'false',
    recursiveFieldMaxDepth: '-1',
  });
  if (!/^[A-Za-z_]\w*$/.test(options.text('recordName') ?? 'a')) throw options.invalid('recordName', 'an Avro name');
  if (!/^([A-Za-z_]\w*(\.[A-Za-z_]\w*)*)?$/.test(options.text('recordNamespace') ?? '')) {
    throw options.invalid('recordNamespace', 'Avro names joined by dots');
  }
}

function format(flavor: Flavor): FileFormat {
  return {
    name: 'avro',
    supportsType: (type) => (type.kind === 'map' ? type.key.kind === 'string' : type.kind !== 'calendar_interval'),
    checkOptions,
    inferSchema,
    async read(request) {
      checkOptions(request.options);
      const rowsOf = (file: DataFile): AsyncIterable<Row[]> =>
        readingFile(file, (source) => readRows(source, request, flavor));
      return unionScans([await spoolRows(request, [...request.files.keys()], rowsOf)], request);
    },
    write: (request) => write(request, flavor),
  };
}

export const avroFormat = format('spark');
export const hiveAvroFormat = format('hive');
