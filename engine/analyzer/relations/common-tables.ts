import { atPosition } from '../../errors/sql-error';
import type { CommonTableExpression, With } from '../../parser/syntax/query';
import { newId } from '../../plan/expression';
import type { CommonTable, Plan } from '../../plan/plan';
import { walkPlan } from '../../plan/traverse';
import { CTE_PRECEDENCE } from '../../settings/definitions/language';
import type { QueryContext } from '../context';
import { planOf, type Relation } from '../relation';
import { checkNotNested, insideDefinition, withTable } from '../visible-tables';
import { withColumnNames } from './aliased';
import { readerOf, resolveRecursiveTable } from './recursion';

function resolvePlainTable({ name, query, columnNames }: CommonTableExpression, context: QueryContext): CommonTable {
  return { id: newId(), name, plan: planOf(withColumnNames(context.resolveQuery(query, context), columnNames)) };
}

/** The tables that `body` reads, directly or through one another. */
function tablesReadBy(body: Plan, tables: readonly CommonTable[]): CommonTable[] {
  const read = new Set<number>();
  const noteScan = (plan: Plan): void => void (plan.kind === 'common-table' && read.add(plan.tableId));
  walkPlan(body, noteScan);
  for (const { id, plan, recursion } of [...tables].reverse()) {
    if (!read.has(id)) continue;
    walkPlan(plan, noteScan);
    if (recursion) walkPlan(recursion.step, noteScan);
  }
  return tables.filter(({ id }) => read.has(id));
}

/** `isInFrom` says that the WITH opens a subquery in FROM. */
export function resolveWith(
  { recursive, definitions, body }: With,
  outer: QueryContext,
  isInFrom: boolean = false,
): Relation {
  let context = outer;
  const tables = definitions.map((definition) =>
    atPosition(definition.position, () => {
      if (!isInFrom) checkNotNested(definition.name, outer);
      const inside = insideDefinition(context);
      const table = (recursive && resolveRecursiveTable(definition, inside)) || resolvePlainTable(definition, inside);
      context = withTable(readerOf(table), context);
      return table;
    }),
  );
  const { plan: input, attributes } = context.resolveQuery(body, context);
  // Under the LEGACY policy Spark puts each table where it is read, so an unread one's outer columns are in no name.
  const kept = outer.settings.get(CTE_PRECEDENCE) === 'LEGACY' ? tablesReadBy(input, tables) : tables;
  return { plan: kept.length === 0 ? input : { kind: 'with', tables: kept, input, output: input.output }, attributes };
}
