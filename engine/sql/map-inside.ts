import type { DataType } from '../types/data-type';
import { call, isNull, lambda, when } from './build';
import { nullOf, packStruct, structField } from './physical-types';
import type { Sql } from './tree';

/** Rebuilds an array, a map or a struct with a change to each value directly inside it. */
export function mapInside(value: Sql, type: DataType, change: (inner: Sql, position: number) => Sql): Sql {
  const each = (values: Sql, position: number): Sql =>
    call(
      'list_transform',
      values,
      lambda((inner) => change(inner, position)),
    );
  if (type.kind === 'array') return each(value, 0);
  if (type.kind === 'map') return call('map', each(call('map_keys', value), 0), each(call('map_values', value), 1));
  const fields = type.kind === 'struct' ? type.fields.map((_, index) => change(structField(value, index), index)) : [];
  return when(isNull(value), nullOf(type)).otherwise(packStruct(fields));
}
