import type { Cursor } from '../cursor';
import type { Grammar } from '../grammar';
import type { SortKey } from '../syntax/expression';

export function parseSortKeys(cursor: Cursor, grammar: Grammar): SortKey[] {
  return cursor.commaList(() => {
    const expression = grammar.expression(cursor);
    const descending = cursor.acceptOneOf('ASC', 'DESC') === 'DESC';
    if (!cursor.accept('NULLS')) return { expression, descending, nullsFirst: !descending };
    const place = cursor.acceptOneOf('FIRST', 'LAST');
    if (!place) throw cursor.unexpected('FIRST or LAST');
    return { expression, descending, nullsFirst: place === 'FIRST' };
  });
}
