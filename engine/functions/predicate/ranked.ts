import { isNull, NULL, when } from '../../sql/build';
import { packStruct, structField } from '../../sql/physical-types';
import { sortKey } from '../../sql/sort-key';
import type { Operand, Sql } from '../../sql/tree';
import { isNested } from '../../types/predicates';

/** Has DuckDB `pick` the least or greatest of some values in Spark's order. A nested value travels behind its key. */
export function pickInOrder(values: readonly Operand[], pick: (values: readonly Sql[]) => Sql): Sql {
  if (!isNested(values[0].type)) return pick(values);
  const keyed = values.map((value) =>
    when(isNull(value), NULL).otherwise(packStruct([sortKey(value, value.type), value])),
  );
  return structField(pick(keyed), 1);
}
