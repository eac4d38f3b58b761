import { call, isNull, lambda, NULL, sql, when } from './build';
import { packStruct, structField } from './physical-types';
import { share } from './share';
import type { Sql } from './tree';
import type { DataType } from '../types/data-type';
import { containsType, isFloating } from '../types/predicates';

/** Spark turns -0.0 into 0.0, at any depth, in grouping keys, the keys of a map and arrays that it treats as sets. */
export function withoutNegativeZero(value: Sql, type: DataType): Sql {
  if (type.kind === 'map' || !containsType(type, isFloating)) return value;
  if (type.kind === 'array') {
    return call(
      'list_transform',
      value,
      lambda((item) => withoutNegativeZero(item, type.element)),
    );
  }
  return share([value], (shared) => {
    if (type.kind !== 'struct') return when(sql`${shared} = 0`, call('abs', shared)).otherwise(shared);
    const fields = type.fields.map((field, index) => withoutNegativeZero(structField(shared, index), field.type));
    return when(isNull(shared), NULL).otherwise(packStruct(fields));
  });
}
