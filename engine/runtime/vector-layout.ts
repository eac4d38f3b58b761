import type { DataType } from '../types/data-type';

interface FixedArray {
  readonly buffer: ArrayBufferLike;
  readonly byteLength: number;
  [index: number]: number | bigint;
}

interface FixedArrayClass {
  readonly BYTES_PER_ELEMENT: number;
  new (length: number): FixedArray;
  new (buffer: ArrayBuffer, byteOffset: number, length: number): FixedArray;
}

const FIXED_ARRAYS: Partial<Record<DataType['kind'], FixedArrayClass>> = {
  void: Int32Array,
  boolean: Uint8Array,
  tinyint: Int8Array,
  smallint: Int16Array,
  int: Int32Array,
  bigint: BigInt64Array,
  float: Float32Array,
  double: Float64Array,
  date: Int32Array,
  time: BigInt64Array,
  timestamp: BigInt64Array,
  timestamp_ntz: BigInt64Array,
  year_month_interval: Int32Array,
  day_time_interval: BigInt64Array,
};

/** Strings, intervals, list entries and wide decimals all take this many bytes a row. */
export const WIDE_ENTRY_BYTES = 16;

/** The typed array that views a vector of this type, if its values are single machine numbers. */
export function fixedArrayOf(type: DataType): FixedArrayClass | undefined {
  if (type.kind !== 'decimal') return FIXED_ARRAYS[type.kind];
  if (type.precision <= 9) return type.precision <= 4 ? Int16Array : Int32Array;
  return type.precision <= 18 ? BigInt64Array : undefined;
}

export function validityBytes(rowCount: number): number {
  return Math.ceil(rowCount / 64) * 8;
}
