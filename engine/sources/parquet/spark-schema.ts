import {
  arrayType,
  DAY_TIME_UNITS,
  decimalType,
  mapType,
  STRING,
  structType,
  YEAR_MONTH_UNITS,
  type DataType,
  type Field,
  type PlainType,
} from '../../types/data-type';
import { typeName } from '../../types/type-names';

/** Spark records its own types in the footer, which keeps those that Parquet lacks, such as intervals. */
export const SPARK_SCHEMA_KEY = 'org.apache.spark.sql.parquet.row.metadata';

const RENAMED: Readonly<Record<string, string>> = {
  tinyint: 'byte',
  smallint: 'short',
  int: 'integer',
  bigint: 'long',
};
const PLAIN_KINDS: readonly PlainType['kind'][] = [
  'void',
  'boolean',
  'tinyint',
  'smallint',
  'int',
  'bigint',
  'float',
  'double',
  'binary',
  'date',
  'timestamp',
  'timestamp_ntz',
];

function toJson(type: DataType): unknown {
  switch (type.kind) {
    case 'array':
      return { type: 'array', elementType: toJson(type.element), containsNull: true };
    case 'map':
      return { type: 'map', keyType: toJson(type.key), valueType: toJson(type.value), valueContainsNull: true };
    case 'struct': {
      const fields = type.fields.map(({ name, type, comment }) => ({
        name,
        type: toJson(type),
        nullable: true,
        metadata: { comment },
      }));
      return { type: 'struct', fields };
    }
    case 'string':
      return 'string';
    default:
      return RENAMED[type.kind] ?? typeName(type);
  }
}

export function formatSparkSchema(fields: readonly Field[]): string {
  return JSON.stringify(toJson(structType(fields)));
}

const NAMED_TYPES = new Map<unknown, DataType>(
  [
    STRING,
    ...PLAIN_KINDS.map((kind): DataType => ({ kind })),
    ...YEAR_MONTH_UNITS.flatMap((start) =>
      YEAR_MONTH_UNITS.map((end): DataType => ({ kind: 'year_month_interval', start, end })),
    ),
    ...DAY_TIME_UNITS.flatMap((start) =>
      DAY_TIME_UNITS.map((end): DataType => ({ kind: 'day_time_interval', start, end })),
    ),
  ].map((type) => [toJson(type), type]),
);

type JsonObject = Readonly<Record<string, unknown>>;

function fieldFromJson({ name, type, metadata }: JsonObject): Field {
  if (typeof name !== 'string') throw new TypeError('A field has no name');
  const comment = (metadata as JsonObject | undefined)?.comment;
  return { name, type: fromJson(type), nullable: true, ...(typeof comment === 'string' ? { comment } : {}) };
}

function fromJson(json: unknown): DataType {
  if (typeof json === 'string') {
    const decimal = /^decimal\((\d+), ?(\d+)\)$/.exec(json);
    const type = decimal ? decimalType(Number(decimal[1]), Number(decimal[2])) : NAMED_TYPES.get(json);
    if (type) return type;
  }
  const object = json as JsonObject;
  if (object.type === 'array') return arrayType(fromJson(object.elementType));
  if (object.type === 'map') return mapType(fromJson(object.keyType), fromJson(object.valueType));
  if (object.type === 'struct') return structType((object.fields as JsonObject[]).map(fieldFromJson));
  throw new TypeError('Unknown type');
}

/** Gives undefined for text that is not understood: Spark then goes by the Parquet schema too. */
export function parseSparkSchema(text: string): readonly Field[] | undefined {
  try {
    const type = fromJson(JSON.parse(text));
    return type.kind === 'struct' ? type.fields : undefined;
  } catch {
    return undefined;
  }
}
