import type { TableName } from '../../metastore/records';
import { quoteName } from '../errors/names';
import { SqlError } from '../errors/sql-error';
import { NAME_LENGTH } from '../limits/catalog';
import { checkLimit } from '../limits/limit';
import type { Name } from '../parser/syntax/expression';
import { CATALOG_NAME } from '../settings/spark-identity';

export { CATALOG_NAME };
export const DEFAULT_DATABASE = 'default';
export const GLOBAL_TEMP_DATABASE = 'global_temp';

export function isCatalogName(part: string): boolean {
  return part.toLowerCase() === CATALOG_NAME;
}

export function withoutCatalog(name: Name): Name {
  return name.length > 1 && isCatalogName(name[0]) ? name.slice(1) : name;
}

export function databaseNameOf(name: Name): string {
  const parts = withoutCatalog(name);
  if (parts.length !== 1) throw notOneDatabase(parts);
  return parts[0].toLowerCase();
}

/** As in a Hive Metastore, names are kept in lower case. */
export function tableNameOf(name: Name, currentDatabase: string): TableName {
  const parts = withoutCatalog(name);
  if (parts.length > 2 || (parts.length === 1 && name.length > 1)) throw notOneDatabase(parts.slice(0, -1));
  const database = parts.length === 2 ? parts[0].toLowerCase() : currentDatabase;
  return { database, name: parts[parts.length - 1].toLowerCase() };
}

export function fullName({ database, name }: TableName): Name {
  return [CATALOG_NAME, database, name];
}

export function quoteTable(table: TableName): string {
  return quoteName(fullName(table));
}

/** These names become folders, and this rule is what keeps them inside the warehouse. */
export function checkNewName(name: string): void {
  checkLimit(NAME_LENGTH, name.length);
  if (/^\w+$/.test(name)) return;
  const detail = `${quoteName(name)} cannot name a database, a table or a view: use only A-Z, 0-9 and _.`;
  throw new SqlError('INVALID_SCHEMA_OR_RELATION_NAME', detail);
}

function notOneDatabase(parts: Name): SqlError {
  const given = parts.length === 0 ? 'none is given' : `${quoteName(parts)} has ${parts.length}`;
  return new SqlError('REQUIRES_SINGLE_PART_NAMESPACE', `A database's name has one part, but ${given}.`);
}
