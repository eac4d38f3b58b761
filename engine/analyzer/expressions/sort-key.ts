import { checkOrderable } from '../../functions/framework/coercers';
import type * as syntax from '../../parser/syntax/expression';
import type { Expression, SortKey } from '../../plan/expression';
import type { Scope } from './scope';

export function sortKeyOf(expression: Expression, { descending, nullsFirst }: syntax.SortKey): SortKey {
  checkOrderable('ORDER BY', expression.type);
  return { expression, descending, nullsFirst };
}

export function resolveSortKey(key: syntax.SortKey, scope: Scope): SortKey {
  return sortKeyOf(scope.resolve(key.expression), key);
}
