import { MAP_KEY_DEDUP_POLICY } from '../../settings/definitions/collections';
import { call } from '../../sql/build';
import { asPhysical } from '../../sql/physical-types';
import { mayRaise } from '../../sql/raise';
import { computeFirst } from '../../sql/share';
import type { Sql } from '../../sql/tree';
import { arrayType } from '../../types/data-type';
import type { LoweringCall } from '../framework/lowering-call';
import { firstOccurrences } from './distinct-items';
import { itemAt, mapItems, positionOf } from './lists';
import { withoutNegativeZero } from '../../sql/negative-zero';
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
  const normalized = withoutNegativeZero(keys, arrayType(type.key));
  const lastWins = lowering.settings.get(MAP_KEY_DEDUP_POLICY) === 'LAST_WIN';
  const map = lastWins ? computeFirst([normalized, values], lastValueWins) : call('map', normalized, values);
  return mayRaise(asPhysical(map, type));
}
