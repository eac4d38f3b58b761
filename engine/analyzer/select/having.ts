import type * as syntax from '../../parser/syntax/expression';
import type { Expression } from '../../plan/expression';
import { columnsIn } from '../../plan/traverse';
import { resolveCondition } from '../conditions';
import { unresolvedColumn } from '../expressions/names';
import { findIfClear, findIn } from '../expressions/references';
import type { Scope } from '../expressions/scope';
import type { Aggregation } from './aggregation';
import type { GroupingKeys } from './group-by';
import type { Item } from './items';

/**
 * In HAVING a name is the input's column wherever that is legal, inside an aggregate or as part of a key, and
 * otherwise an item of the SELECT list.
 */
export function resolveHaving(
  written: syntax.Expression,
  items: readonly Item[],
  { keys }: GroupingKeys,
  aggregation: Aggregation,
  input: Scope,
): Expression {
  const resolveWith = (isUsable: (fromInput: Expression) => boolean): Expression => {
    const findColumn = (name: syntax.Name, scope: Scope): Expression | undefined => {
      const fromInput = findIfClear(input.attributes, name, scope);
      if (fromInput && (scope.isInAggregate || isUsable(fromInput))) return fromInput;
      return findIn(items, name, scope) ?? findIn(input.attributes, name, scope);
    };
    return resolveCondition(written, 'HAVING', input.with({ findColumn }));
  };
  const idsInKeys = new Set(keys.flatMap(columnsIn).map((column) => column.id));
  const first = resolveWith((found) => columnsIn(found).every((column) => idsInKeys.has(column.id)));
  if (!aggregation.findUngrouped(first)) return first;
  const second = resolveWith((found) => !aggregation.findUngrouped(found));
  const ungrouped = aggregation.findUngrouped(second);
  if (!ungrouped) return second;
  const error = unresolvedColumn([ungrouped.name], items);
  error.position = written.position;
  throw error;
}
