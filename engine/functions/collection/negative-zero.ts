import { call, isNull, NULL, sql, when } from '../../sql/build';
import { packStruct, structField } from '../../sql/physical-types';
import { share } from '../../sql/share';
import type { Sql } from '../../sql/tree';
import type { DataType } from '../../types/data-type';
import { containsType, isFloating } from '../../types/predicates';
import { mapItems } from './lists';

/** Spark turns -0.0 into 0.0, at any depth, in the keys of a map and in arrays that it treats as sets. */
export function withoutNegativeZero(value: Sql, type: DataType): Sql {
  if (!containsType(type, isFloating)) return value;
  if (type.kind === 'array') return mapItems(value, (item) => withoutNegativeZero(item, type.element));
  return share([value], (shared) => {
    if (type.kind !== 'struct') return when(sql`${shared} = 0`, call('abs', shared)).otherwise(shared);
    const fields = type.fields.map((field, index) => withoutNegativeZero(structField(shared, index), field.type));
    return when(isNull(shared), NULL).otherwise(packStruct(fields));
  });
}
