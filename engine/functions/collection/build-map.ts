import { MAP_KEY_DEDUP_POLICY } from '../../settings/definitions/collections';
import { call, sql, when } from '../../sql/build';
import { asPhysical } from '../../sql/physical-types';
import { mayRaise } from '../../sql/raise';
import { computeFirst } from '../../sql/share';
import type { Sql } from '../../sql/tree';
import { isFloating } from '../../types/predicates';
import type { LoweringCall } from '../framework/lowering-call';
import { firstOccurrences } from './distinct-items';
import { itemAt, mapItems, positionOf } from './lists';
import { mapTypeOf } from './operand-types';

/** A key keeps its first place and takes its last value. */
function lastValueWins(keys: Sql, values: Sql): Sql {
  const lists = [firstOccurrences(keys), call('list_reverse', keys), call('list_reverse', values)] as const;
  return computeFirst(lists, (distinct, keysBackwards, valuesBackwards) => {
    const lastValues = mapItems(distinct, (key) => itemAt(valuesBackwards, positionOf(keysBackwards, key)));
    return call('map', distinct, lastValues);
  });
}

/** The call's map, from two lists of one length. DuckDB itself refuses a NULL key and a repeated one. */
export function buildMap(keys: Sql, values: Sql, lowering: LoweringCall): Sql {
  const type = mapTypeOf(lowering);
  // Spark stores a key of -0.0 as 0.0.
  const normalized = isFloating(type.key)
    ? mapItems(keys, (key) => when(sql`${key} = 0`, call('abs', key)).otherwise(key))
    : keys;
  const lastWins = lowering.settings.get(MAP_KEY_DEDUP_POLICY) === 'LAST_WIN';
  const map = lastWins ? computeFirst([normalized, values], lastValueWins) : call('map', normalized, values);
  return mayRaise(asPhysical(map, type));
}
