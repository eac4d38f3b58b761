import { SqlError } from '../../errors/sql-error';
import type { Aliased } from '../../parser/syntax/query';
import { project } from '../../plan/plan';

import { freshCopy, planOf, relationOf, visibleColumns, type Relation } from '../relation';

const UNNAMED_SUBQUERY = '__auto_generated_subquery_name';

export function withColumnNames(input: Relation, names: readonly string[] | undefined): Relation {
  if (!names) return input;
  const plan = planOf(input);
  if (names.length !== plan.output.length) {
    const detail = `There are ${names.length} column aliases for ${plan.output.length} columns.`;
    throw new SqlError('ASSIGNMENT_ARITY_MISMATCH', detail);
  }
  const items = plan.output.map((column, i) => ({
    column: { ...freshCopy(column), name: names[i] },
    expression: column,
  }));
  return relationOf(project(plan, items));
}

export function resolveAliased({ input, alias, columnNames }: Aliased, inner: Relation): Relation {
  const count = visibleColumns(inner).length;
  if (columnNames && columnNames.length !== count) {
    if (input.kind === 'table-function') {
      const detail = `The table function gives ${count} columns, but there are ${columnNames.length} aliases.`;
      throw new SqlError('NUM_TABLE_VALUE_ALIASES_MISMATCH', detail);
    }
    if (input.kind === 'values') {
      const detail = `The rows have ${count} values, but there are ${columnNames.length} column names.`;
      throw new SqlError('INVALID_INLINE_TABLE.NUM_COLUMNS_MISMATCH', detail);
    }
  }
  if (alias !== undefined && !columnNames && inner.plan.kind === 'scan') {
    return { ...inner, attributes: inner.attributes.map((attribute) => ({ ...attribute, qualifier: [alias] })) };
  }
  return relationOf(planOf(withColumnNames(inner, columnNames)), [alias ?? UNNAMED_SUBQUERY]);
}
