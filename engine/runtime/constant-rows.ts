import { lowerScalar } from '../lowering/lower-query';
import type { Expression } from '../plan/expression';
import type { Plan } from '../plan/plan';
import { contains } from '../plan/traverse';
import type { Row, Value } from '../values/value';

/** The value of an expression, if lowering alone finds it. */
export function constantOf(expression: Expression): Value | undefined {
  if (expression.kind === 'literal') return expression.value;
  const needsRows = contains(expression, (node) => node.kind === 'subquery' || node.kind === 'column');
  return needsRows ? undefined : lowerScalar(expression).constant;
}

/** The row of a SELECT without FROM, if it needs no help from DuckDB. Connection pools send these all day. */
export function constantRow(plan: Plan): Row | undefined {
  if (plan.kind !== 'project' || plan.input.kind !== 'values' || plan.input.rows.length !== 1) return undefined;
  const row = plan.items.map((item) => constantOf(item.expression));
  return row.includes(undefined) ? undefined : (row as Row);
}
