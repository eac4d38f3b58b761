import { call, clause, sql, text, when } from '../../sql/build';
import { asPhysical, nullOf } from '../../sql/physical-types';
import { raise } from '../../sql/raise';
import type { DataType, DecimalType, TypeKind } from '../../types/data-type';
import { isTimestamp } from '../../types/predicates';
import { UNCHANGED, type Conversion } from '../../sql/nested-values';
import type { Footer } from './footer';
import type { StoredLeaf } from './stored-leaf';

const SIGNED_BITS: Partial<Record<TypeKind, number>> = {
  tinyint: 8,
  smallint: 16,
  int: 32,
  year_month_interval: 32,
  bigint: 64,
  day_time_interval: 64,
};
const EPOCH_FUNCTIONS = { MILLIS: 'epoch_ms', MICROS: 'epoch_us', NANOS: 'epoch_ns' };

function castTo(type: DataType): Conversion {
  return (value) => asPhysical(value, type);
}

function holds(type: DecimalType, precision: number, scale: number): boolean {
  return type.scale >= scale && type.precision - type.scale >= precision - scale;
}

function fromInteger({ physical, annotation }: StoredLeaf, type: DataType): Conversion | undefined {
  const width = physical === 'INT32' ? 32 : 64;
  const { bits, isSigned } = annotation.kind === 'INTEGER' ? annotation : { bits: width, isSigned: true };
  if (type.kind === 'decimal') return holds(type, width === 32 ? 10 : 20, 0) ? castTo(type) : undefined;
  if (isSigned && SIGNED_BITS[type.kind] === bits) return UNCHANGED;
  if (width === 64) return type.kind === 'bigint' ? castTo(type) : undefined;
  if (type.kind === 'date') return (value) => sql`DATE '1970-01-01' + CAST(${value} AS INTEGER)`;
  return type.kind === 'double' || type.kind in SIGNED_BITS ? castTo(type) : undefined;
}

/** Spark takes the stored count of microseconds as it is, whichever timestamp type is asked for. */
function fromTimestamp(leaf: StoredLeaf, type: DataType): Conversion | undefined {
  const { annotation } = leaf;
  if (annotation.kind === 'TIMESTAMP') {
    if (type.kind === 'bigint') return (value) => call(EPOCH_FUNCTIONS[annotation.unit], value);
    if (annotation.unit === 'NANOS') return undefined;
  }
  if (!isTimestamp(type)) return undefined;
  if (leaf.isReadWithZone === (type.kind === 'timestamp')) return UNCHANGED;
  return (value) => call(type.kind === 'timestamp' ? 'make_timestamptz' : 'make_timestamp', call('epoch_us', value));
}

function fromUnannotated(leaf: StoredLeaf, type: DataType): Conversion | undefined {
  switch (leaf.physical) {
    case 'INT32':
    case 'INT64':
      return fromInteger(leaf, type);
    case 'INT96':
      return fromTimestamp(leaf, type);
    case 'BINARY':
    case 'FIXED_LEN_BYTE_ARRAY':
      if (type.kind === 'string') return (value) => call('decode', value, text('replace'));
      return type.kind === 'binary' ? UNCHANGED : undefined;
    default:
      if (leaf.physical === 'FLOAT' && type.kind === 'double') return castTo(type);
      return leaf.physical.toLowerCase() === type.kind ? UNCHANGED : undefined;
  }
}

/** How a stored value is read as `type`, or undefined if Spark refuses: it only widens. */
export function convertLeaf(leaf: StoredLeaf, type: DataType): Conversion | undefined {
  const { annotation } = leaf;
  switch (annotation.kind) {
    case 'NONE':
    case 'INTEGER':
      return fromUnannotated(leaf, type);
    case 'NULL':
      return () => nullOf(type);
    case 'STRING':
    case 'JSON':
      if (type.kind === 'binary') return (value) => call('encode', clause`CAST(${value} AS VARCHAR)`);
      if (type.kind !== 'string') return undefined;
      return annotation.kind === 'STRING' ? UNCHANGED : castTo(type);
    case 'DECIMAL':
      if (type.kind !== 'decimal' || !holds(type, annotation.precision, annotation.scale)) return undefined;
      return type.precision === annotation.precision ? UNCHANGED : castTo(type);
    case 'DATE':
      if (type.kind === 'int') return (value) => asPhysical(sql`${value} - DATE '1970-01-01'`, type);
      if (type.kind === 'timestamp_ntz') return castTo(type);
      return type.kind === 'date' ? UNCHANGED : undefined;
    case 'TIMESTAMP':
      return fromTimestamp(leaf, type);
    case 'UUID':
      return type.kind === 'binary' ? castTo(type) : undefined;
    default:
      return undefined;
  }
}

/** Spark shifts the old values of such files from the Julian calendar. Unshifted, they would be days off. */
export function refusingLegacyValues(
  convert: Conversion,
  leaf: StoredLeaf,
  type: DataType,
  footer: Footer,
): Conversion {
  const isLegacy = leaf.physical === 'INT96' ? footer.hasLegacyInt96 : footer.hasLegacyDates;
  if (!isLegacy || !(type.kind === 'date' || type.kind === 'timestamp')) return convert;
  const firstUnshifted =
    type.kind === 'date' ? clause`DATE '1582-10-15'` : clause`TIMESTAMPTZ '1900-01-01 00:00:00+00'`;
  const refusal = raise(
    type,
    'NOT_IMPLEMENTED',
    'Firesteel does not support dates before 1582-10-15 or timestamps before 1900 in Parquet files with the legacy calendar.',
  );
  return (value) => when(sql`${convert(value)} < ${firstUnshifted}`, refusal).otherwise(convert(value));
}
