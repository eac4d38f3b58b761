import { quoteName } from '../../errors/names';
import { atPosition, SqlError } from '../../errors/sql-error';
import type { CommonTableExpression, With } from '../../parser/syntax/query';
import { newId } from '../../plan/expression';
import type { CommonTable } from '../../plan/plan';
import { CTE_PRECEDENCE } from '../../settings/definitions/language';
import type { QueryContext, VisibleTable } from '../context';
import { planOf, type Relation } from '../relation';
import { withColumnNames } from './aliased';
import { readerOf, resolveRecursiveTable } from './recursion';

function resolvePlainTable({ name, query, columnNames }: CommonTableExpression, context: QueryContext): CommonTable {
  return { id: newId(), name, plan: planOf(withColumnNames(context.resolveQuery(query, context), columnNames)) };
}

/** What is visible once a table has been added, under the setting that says which of two nested names wins. */
function adding(table: VisibleTable, visible: readonly VisibleTable[], context: QueryContext): readonly VisibleTable[] {
  const { settings } = context;
  const policy = settings.get(CTE_PRECEDENCE);
  const hidesAnother = policy !== 'CORRECTED' && visible.some(({ name }) => settings.sameName(name, table.name));
  if (hidesAnother && policy === 'EXCEPTION') {
    const detail = `An inner CTE and an outer one are both named ${quoteName(table.name)}.`;
    throw new SqlError('AMBIGUOUS_ALIAS_IN_NESTED_CTE', detail);
  }
  return hidesAnother ? visible : [table, ...visible];
}

export function resolveWith({ recursive, definitions, body }: With, outer: QueryContext): Relation {
  let context = outer;
  const tables = definitions.map((definition) =>
    atPosition(definition.position, () => {
      const table = (recursive && resolveRecursiveTable(definition, context)) || resolvePlainTable(definition, context);
      context = { ...context, commonTables: adding(readerOf(table), context.commonTables, context) };
      return table;
    }),
  );
  const { plan: input, attributes } = context.resolveQuery(body, context);
  return { plan: { kind: 'with', tables, input, output: input.output }, attributes };
}
