import type { Column } from '../plan/expression';
import { and, clause, list, NOTHING, sql } from '../sql/build';
import type { Sql } from '../sql/tree';
import { columnSql } from './column-names';

/** A SELECT that is being built. An operator adds its clause if SQL's order of clauses allows, and otherwise nests. */
export interface Select {
  /** What it gives to the operator above. */
  readonly columns: readonly Column[];
  readonly from?: Sql;
  readonly where?: readonly Sql[];
  /** One for each of `columns`, when they are not simply columns of `from`. */
  readonly values?: readonly Sql[];
  readonly distinct?: boolean;
  /** Whole clauses: GROUP BY, HAVING, QUALIFY. */
  readonly grouping?: Sql;
  readonly orderBy?: readonly Sql[];
  readonly limit?: Sql;
}

export function selectSql({ columns, from, where, values, distinct, grouping, orderBy, limit }: Select): Sql {
  const items = columns.map((column, index) =>
    values ? clause`${values[index]} AS ${columnSql(column)}` : columnSql(column),
  );
  const clauses = [
    clause`SELECT ${distinct ? clause`DISTINCT ` : NOTHING}${items.length > 0 ? list(items) : 1}`,
    from && clause`FROM ${from}`,
    where && clause`WHERE ${and(...where)}`,
    grouping,
    orderBy && clause`ORDER BY ${list(orderBy)}`,
    limit,
  ];
  return sql`${list(
    clauses.filter((part) => part !== undefined),
    ' ',
  )}`;
}

export function nested(select: Select): Select {
  return { columns: select.columns, from: selectSql(select) };
}

/** The select with nothing but FROM and WHERE, so that any other clause can be added. */
export function open(select: Select): Select {
  const { values, distinct, grouping, orderBy, limit } = select;
  return values || distinct || grouping || orderBy || limit ? nested(select) : select;
}

/** Gives exactly these columns, in this order, repeats included. */
export function picking(select: Select, columns: readonly Column[]): Select {
  const base = select.distinct || select.grouping || (select.values && select.orderBy) ? nested(select) : select;
  const { values } = base;
  if (!values) return { ...base, columns };
  const valueOf = new Map(base.columns.map((column, index) => [column.id, values[index]]));
  const isRepeating = new Set(columns.map((column) => column.id)).size < columns.length;
  if (isRepeating) return { ...nested(base), columns };
  return { ...base, columns, values: columns.map((column) => valueOf.get(column.id) as Sql) };
}

/** A FROM item that gives a query's columns these ids, by position. */
export function renaming(query: Sql, columns: readonly Column[], alias: Sql): Select {
  const names = columns.length > 0 ? clause`(${list(columns.map(columnSql))})` : NOTHING;
  return { columns, from: clause`${query} AS ${alias}${names}` };
}
