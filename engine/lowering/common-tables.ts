import { newId } from '../plan/expression';
import type { CommonTable, CommonTableScan, With } from '../plan/plan';
import { clause, list, NOTHING, sql, when, word } from '../sql/build';
import { raise } from '../sql/raise';
import type { Sql } from '../sql/tree';
import { INT } from '../types/data-type';
import { columnSql } from './column-names';
import type { Lowerer } from './lowerer';
import { nested, picking, renaming, selectSql, type Select } from './select';

function tableName(id: number): Sql {
  return word(`t${id}`);
}

/** A name for a FROM item that has to have one. */
export function freshAlias(): Sql {
  return tableName(newId());
}

export function lowerWith(plan: With, outer: Lowerer): Select {
  const tables = plan.tables.filter((table) => outer.demand.isRead(table));
  if (tables.length === 0) return outer.lowerPlan(plan.input);
  const positionsOf = (table: CommonTable): number[] =>
    table.plan.output.flatMap((column, index) => (outer.demand.needs(column) ? index : []));
  const commonTables = new Map([
    ...outer.commonTables,
    ...tables.map((table) => [table.id, positionsOf(table)] as const),
  ]);
  const lowerer = outer.with({ commonTables });

  const definitions = tables.map((table) => {
    const columns = positionsOf(table).map((position) => table.plan.output[position]);
    const select = picking(lowerer.lowerPlan(table.plan), columns);
    return clause`${tableName(table.id)} AS ${table.recursion ? recursiveQuery(table, select, lowerer) : selectSql(select)}`;
  });
  const body = lowerer.lowerPlan(plan.input);
  const recursive = tables.some((table) => table.recursion) ? clause`RECURSIVE ` : NOTHING;
  return { columns: body.columns, from: sql`WITH ${recursive}${list(definitions)} ${selectSql(body)}` };
}

/** Each row carries the round that made it, so that endless recursion ends in Spark's error. */
function recursiveQuery({ id, name, recursion }: CommonTable, anchor: Select, lowerer: Lowerer): Sql {
  const { step, maxLevel } = recursion as NonNullable<CommonTable['recursion']>;
  const stepRows = nested(picking(lowerer.lowerPlan(step), step.output));
  const previous = sql`SELECT max(round) FROM ${tableName(id)}`;
  const tooDeep = raise(
    INT,
    'RECURSION_LEVEL_LIMIT_EXCEEDED',
    `The recursive CTE ${name} took more than ${maxLevel} rounds.`,
  );
  const round = maxLevel < 0 ? sql`1` : when(sql`last_round >= ${maxLevel}`, tooDeep).otherwise(sql`last_round + 1`);
  const columns = list(step.output.map(columnSql));
  return sql`SELECT *, 1 AS round FROM ${selectSql(anchor)} UNION ALL SELECT ${columns}, ${round} FROM ${selectSql(stepRows)}, ${previous} AS ${freshAlias()}(last_round)`;
}

export function lowerCommonTableScan(plan: CommonTableScan, lowerer: Lowerer): Select {
  const columns = (lowerer.commonTables.get(plan.tableId) ?? []).map((position) => plan.output[position]);
  return nested({ ...renaming(tableName(plan.tableId), columns, freshAlias()), columns: lowerer.needed(columns) });
}
