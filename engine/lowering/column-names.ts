import type { Column } from '../plan/expression';
import { word } from '../sql/build';
import type { Sql } from '../sql/tree';

/** Ids are unique, so no column needs a qualifier, and no user's identifier reaches DuckDB. */
export function columnSql(column: Pick<Column, 'id'>): Sql {
  return word(`c${column.id}`);
}
