import {
  arrayType,
  BIGINT,
  BINARY,
  BOOLEAN,
  DATE,
  DAY_TIME_UNITS,
  decimalType,
  DOUBLE,
  field,
  FLOAT,
  INT,
  mapType,
  MAX_DECIMAL_PRECISION,
  STRING,
  structType,
  TIMESTAMP,
  TIMESTAMP_NTZ,
  VOID,
  YEAR_MONTH_UNITS,
  type DataType,
} from '../../types/data-type';
import { notImplemented } from '../../errors/sql-error';
import { presentBranches, type AvroType } from './schema';

const PLAIN_TYPES = { null: VOID, boolean: BOOLEAN, float: FLOAT, double: DOUBLE, string: STRING, enum: STRING };

function intervalUnits<Unit extends string>(
  { sparkType = '' }: AvroType,
  units: readonly Unit[],
): { start: Unit; end: Unit } | undefined {
  const [, first, last = first] = /^interval (\w+)(?: to (\w+))?$/.exec(sparkType) ?? [];
  const [start, end] = [first, last].map((name) => units.find((unit) => unit === name));
  return start && end && { start, end };
}

function typeOfLong(type: AvroType): DataType {
  if (/^timestamp-m(illi|icro)s$/.test(type.logicalType ?? '')) return TIMESTAMP;
  if (/^local-timestamp-m(illi|icro)s$/.test(type.logicalType ?? '')) return TIMESTAMP_NTZ;
  if (type.sparkType === 'timestamp_ntz') return TIMESTAMP_NTZ;
  const units = intervalUnits(type, DAY_TIME_UNITS);
  return units ? { kind: 'day_time_interval', ...units } : BIGINT;
}

/** Avro ignores a logical type whose parameters are not valid. */
function typeOfBytes({ logicalType, precision = 0, scale = 0 }: AvroType): DataType {
  if (logicalType !== 'decimal' || precision === 0 || scale > precision) return BINARY;
  if (precision > MAX_DECIMAL_PRECISION) throw notImplemented(`an Avro decimal of ${precision} digits`);
  return decimalType(precision, scale);
}

/** Int with long is a BIGINT, and float with double a DOUBLE. Any other choice is a struct with one field set. */
function typeOfUnion(branches: readonly AvroType[]): DataType {
  if (branches.length < 2) return branches.length === 0 ? VOID : sparkTypeOf(branches[0]);
  const kinds = branches
    .map(({ kind }) => kind)
    .sort()
    .join();
  if (kinds === 'int,long') return BIGINT;
  if (kinds === 'double,float') return DOUBLE;
  return structType(branches.map((branch, index) => field(`member${index}`, sparkTypeOf(branch))));
}

export function sparkTypeOf(type: AvroType): DataType {
  switch (type.kind) {
    case 'int': {
      const units = intervalUnits(type, YEAR_MONTH_UNITS);
      return type.logicalType === 'date' ? DATE : units ? { kind: 'year_month_interval', ...units } : INT;
    }
    case 'long':
      return typeOfLong(type);
    case 'bytes':
    case 'fixed':
      return typeOfBytes(type);
    case 'array':
      return arrayType(sparkTypeOf(type.items));
    case 'map':
      return mapType(STRING, sparkTypeOf(type.items));
    case 'record':
      return structType(type.fields.map((inner) => field(inner.name, sparkTypeOf(inner.type))));
    case 'union':
      return typeOfUnion(presentBranches(type));
    default:
      return PLAIN_TYPES[type.kind];
  }
}
