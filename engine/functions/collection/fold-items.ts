import { call, lambda } from '../../sql/build';
import { asPhysical, nullOf, packStruct, structField } from '../../sql/physical-types';
import type { Operand, Sql } from '../../sql/tree';
import { field, structType } from '../../types/data-type';
import { listOf, mapItems } from './lists';
import { arrayTypeOf } from './operand-types';

/**
 * Folds a list from the left. A NULL list counts as empty. DuckDB's `list_reduce` needs the state and the elements to
 * have one type, so each travels in a struct with room for both.
 */
export function foldItems(items: Operand, initial: Operand, step: (state: Sql, item: Sql) => Sql): Sql {
  const { element } = arrayTypeOf(items);
  const pairType = structType([field('state', initial.type), field('item', element)]);
  const pair = (state: Sql, item: Sql): Sql => asPhysical(packStruct([state, item]), pairType);
  const pairs = mapItems(items, (item) => pair(nullOf(initial.type), item));
  const merge = lambda((sofar, next) => pair(step(structField(sofar, 0), structField(next, 1)), nullOf(element)));
  return structField(
    call('list_reduce', call('list_concat', listOf([pair(initial, nullOf(element))]), pairs), merge),
    0,
  );
}
