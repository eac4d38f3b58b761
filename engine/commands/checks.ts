// The checks that several commands share.
import type { TableName, TableRecord } from '../../metastore/records';
import type { Catalog } from '../catalog/catalog';
import { quoteTable } from '../catalog/names';
import { tableChanged } from '../catalog/table-changed';
import { quoteName } from '../errors/names';
import { SqlError } from '../errors/sql-error';
import type { NameAt } from '../parser/syntax/command';
import type { Settings } from '../settings/settings';

export function checkDistinct(names: readonly string[], settings: Settings): void {
  const seen = new Set<string>();
  for (const name of names) {
    const key = settings.nameKey(name);
    if (seen.has(key)) throw new SqlError('COLUMN_ALREADY_EXISTS', `The column ${quoteName(name)} is there twice.`);
    seen.add(key);
  }
}

export function alreadyExists(table: TableName): SqlError {
  return new SqlError('TABLE_OR_VIEW_ALREADY_EXISTS', `There is already a table or view ${quoteTable(table)}.`);
}

export async function requireTable(name: NameAt, statement: string, catalog: Catalog): Promise<TableRecord> {
  const relation = await catalog.relation(name);
  if (relation.kind === 'table') return relation;
  const detail = `${statement} needs a table, and ${quoteName(name.parts)} is a view.`;
  throw new SqlError('EXPECT_TABLE_NOT_VIEW.NO_ALTERNATIVE', detail, name.position);
}

/** For use under the table's lock: it may have been dropped or replaced since the statement found it. */
export async function checkUnchanged(table: TableRecord, catalog: Catalog): Promise<void> {
  const current = await catalog.findStored(table);
  if (current?.id !== table.id || current.schema !== table.schema) throw tableChanged(quoteTable(table));
}
