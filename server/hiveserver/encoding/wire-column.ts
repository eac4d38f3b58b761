import { Type as NativeType } from '@duckdb/node-bindings';
import { Thrift } from 'thrift';
import type { DataType, TypeKind } from '../../../engine/types/data-type';

/** One of the eight kinds of column in a row set. */
export interface WireType {
  /** In the TColumn union. */
  readonly fieldId: number;
  readonly elementType: Thrift.Type;
  /** The bytes of a value, or undefined where a length comes before each. */
  readonly width?: 1 | 2 | 4 | 8;
  /** The vector that the `text` rendering gives for it. */
  readonly nativeType: NativeType;
}

/** Some rows of a column, as the elements of a Thrift list. A NULL has zero or the empty string in its place. */
export interface WireColumn {
  readonly values: Buffer;
  /** Where each value starts, and where the last ends. Only for a type without a width. */
  readonly offsets?: Uint32Array;
  /** 1 for each row that is NULL. Absent if none is. */
  readonly nulls?: Uint8Array;
}

const DOUBLE: WireType = { fieldId: 6, elementType: Thrift.Type.DOUBLE, width: 8, nativeType: NativeType.DOUBLE };
const TEXT: WireType = { fieldId: 7, elementType: Thrift.Type.STRING, nativeType: NativeType.VARCHAR };

const WIRE_TYPES: Readonly<Partial<Record<TypeKind, WireType>>> = {
  boolean: { fieldId: 1, elementType: Thrift.Type.BOOL, width: 1, nativeType: NativeType.BOOLEAN },
  tinyint: { fieldId: 2, elementType: Thrift.Type.BYTE, width: 1, nativeType: NativeType.TINYINT },
  smallint: { fieldId: 3, elementType: Thrift.Type.I16, width: 2, nativeType: NativeType.SMALLINT },
  int: { fieldId: 4, elementType: Thrift.Type.I32, width: 4, nativeType: NativeType.INTEGER },
  bigint: { fieldId: 5, elementType: Thrift.Type.I64, width: 8, nativeType: NativeType.BIGINT },
  float: DOUBLE,
  double: DOUBLE,
  binary: { fieldId: 8, elementType: Thrift.Type.STRING, nativeType: NativeType.BLOB },
};

export function wireTypeOf(type: DataType): WireType {
  return WIRE_TYPES[type.kind] ?? TEXT;
}
