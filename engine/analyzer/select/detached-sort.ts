import { SqlError } from '../../errors/sql-error';
import { display } from '../../plan/display';
import { sameExpression } from '../../plan/equality';
import type { Expression, SortKey } from '../../plan/expression';
import { childrenOf, columnsIn, containsKind } from '../../plan/traverse';
import { unresolvedColumn } from '../expressions/names';
import type { Aggregation } from './aggregation';
import type { Item } from './items';

function needsUnselected(node: Expression, items: readonly Item[], aggregation: Aggregation): boolean {
  if (items.some((item) => sameExpression(item.expression, node))) return false;
  if (node.kind === 'aggregate' || aggregation.isKey(node)) return true;
  return childrenOf(node).some((child) => needsUnselected(child, items, aggregation));
}

/**
 * Spark's ORDER BY can ask an aggregate for more only when it stands directly on it. A window function in the SELECT
 * list, or a HAVING that needs something that is not selected, comes between them; then ORDER BY has only the output
 * and the keys that are plain columns.
 */
export function checkDetachedSort(
  keys: readonly SortKey[],
  items: readonly Item[],
  having: Expression | undefined,
  aggregation: Aggregation,
): void {
  const hasWindow = items.some((item) => containsKind(item.expression, 'window'));
  if (!hasWindow && !(having && needsUnselected(having, items, aggregation))) return;
  const unseen = keys.flatMap((key) => columnsIn(key.expression)).find((column) => aggregation.findUngrouped(column));
  const advice = 'Put the sort key in the SELECT list, and order by its alias.';
  if (unseen) {
    const { errorClass, detail } = unresolvedColumn([unseen.name], items);
    throw new SqlError(errorClass, `${detail} ${advice}`);
  }
  const aggregating = keys.find((key) => containsKind(key.expression, 'aggregate'));
  if (!aggregating) return;
  const detail = `ORDER BY cannot compute "${display(aggregating.expression)}" in this query. ${advice}`;
  throw new SqlError('UNSUPPORTED_EXPR_FOR_OPERATOR', detail);
}
