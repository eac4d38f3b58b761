import { castTo } from '../coercion/cast-to';
import { SqlError } from '../errors/sql-error';
import type * as syntax from '../parser/syntax/expression';
import { display } from '../plan/display';
import type { Expression } from '../plan/expression';
import { containsKind } from '../plan/traverse';
import { BOOLEAN } from '../types/data-type';
import { typeSql } from '../types/type-names';
import type { Scope } from './expressions/scope';

export type Clause = 'WHERE' | 'HAVING' | 'ON';

export function checkNoGrouping(expression: Expression): void {
  if (!containsKind(expression, 'grouping')) return;
  const detail = 'grouping() and grouping_id() need GROUPING SETS, ROLLUP or CUBE.';
  throw new SqlError('UNSUPPORTED_GROUPING_EXPRESSION', detail);
}

/** For the places that work on one row at a time. */
export function checkRowWise(expression: Expression, place: string): void {
  checkNoGrouping(expression);
  if (!containsKind(expression, 'aggregate') && !containsKind(expression, 'window')) return;
  const detail = `${place} cannot hold an aggregate or window function, as "${display(expression)}" does.`;
  throw new SqlError(place === 'WHERE' ? 'INVALID_WHERE_CONDITION' : 'UNSUPPORTED_EXPR_FOR_OPERATOR', detail);
}

export function resolveCondition(written: syntax.Expression, clause: Clause, scope: Scope): Expression {
  const condition = scope.resolve(written);
  if (clause !== 'ON' && containsKind(condition, 'window')) {
    throw new SqlError('INVALID_REQUEST', `${clause} cannot hold a window function. Use a subquery.`, written.position);
  }
  if (clause !== 'HAVING') checkRowWise(condition, clause);
  if (condition.type.kind === 'boolean') return condition;
  if (clause === 'HAVING') return castTo(condition, BOOLEAN, scope.context.settings);
  const detail = `${clause} needs a boolean, but "${display(condition)}" is ${typeSql(condition.type)}.`;
  const errorClass = clause === 'ON' ? 'JOIN_CONDITION_IS_NOT_BOOLEAN_TYPE' : 'DATATYPE_MISMATCH.FILTER_NOT_BOOLEAN';
  throw new SqlError(errorClass, detail, written.position);
}
