import { atPosition } from '../../errors/sql-error';
import type { CommonTableExpression, With } from '../../parser/syntax/query';
import { newId } from '../../plan/expression';
import type { CommonTable } from '../../plan/plan';
import type { QueryContext } from '../context';
import { planOf, type Relation } from '../relation';
import { checkNotNested, insideDefinition, withTable } from '../visible-tables';
import { withColumnNames } from './aliased';
import { readerOf, resolveRecursiveTable } from './recursion';

function resolvePlainTable({ name, query, columnNames }: CommonTableExpression, context: QueryContext): CommonTable {
  return { id: newId(), name, plan: planOf(withColumnNames(context.resolveQuery(query, context), columnNames)) };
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
  return { plan: { kind: 'with', tables, input, output: input.output }, attributes };
}
