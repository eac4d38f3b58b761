// The parts of the type mapping that the dialects share.
import { decimalType, MAX_DECIMAL_PRECISION, TIMESTAMP, type DataType } from '../../types/data-type';
import { typeSql } from '../../types/type-names';
import type { RemoteType } from './dialect';

/** Values are rounded to this type, so the database's comparisons are of other numbers. */
export const UNBOUNDED_DECIMAL: RemoteType = { type: decimalType(MAX_DECIMAL_PRECISION, 18) };

export function exact(type: DataType): RemoteType {
  return { type, agreement: 'exact' };
}

/** Beyond 38 digits, Spark gives up digits of the fraction first. */
export function remoteDecimal(precision: number, scale: number): RemoteType {
  const fraction = Math.max(scale, 0);
  const digits = Math.max(precision - Math.min(scale, 0), fraction);
  if (digits <= MAX_DECIMAL_PRECISION) return exact(decimalType(digits, fraction));
  return { type: decimalType(MAX_DECIMAL_PRECISION, Math.max(0, fraction - (digits - MAX_DECIMAL_PRECISION))) };
}

export function boundedString(kind: 'char' | 'varchar', length: number): RemoteType {
  // Databases and Spark pad CHAR differently.
  return { type: { kind: 'string', bound: { kind, length } }, agreement: kind === 'varchar' ? 'equality' : undefined };
}

export function zonelessTimestamp(type: DataType): RemoteType {
  return { type, agreement: type === TIMESTAMP ? 'wall-clock' : 'exact' };
}

/** Spark reads a time of day as a timestamp on the first day of 1970. */
export function timeOfDay(type: DataType): RemoteType {
  return { type, normalize: (cell) => `1970-01-01 ${String(cell)}` };
}

export type ColumnTypeNames = Partial<Record<DataType['kind'], string>>;

const STANDARD_NAMES: ColumnTypeNames = {
  boolean: 'BOOLEAN',
  tinyint: 'TINYINT',
  smallint: 'SMALLINT',
  int: 'INTEGER',
  bigint: 'BIGINT',
  float: 'FLOAT',
  double: 'DOUBLE PRECISION',
  string: 'TEXT',
  binary: 'BLOB',
  date: 'DATE',
  timestamp: 'TIMESTAMP',
  timestamp_ntz: 'TIMESTAMP',
};

export function columnTypeName(type: DataType, ownNames: ColumnTypeNames): string | undefined {
  if (type.kind === 'decimal' || (type.kind === 'string' && type.bound)) return typeSql(type);
  return ownNames[type.kind] ?? STANDARD_NAMES[type.kind];
}
