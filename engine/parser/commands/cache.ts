import { SqlError } from '../../errors/sql-error';
import type { Cursor } from '../cursor';
import { parseQuery } from '../query';
import type { CacheCommand, CreateView } from '../syntax/command';
import { atEnd, parseNameAt, parsePairs, withText } from './clauses';

const STORAGE_LEVEL = /^(NONE|OFF_HEAP|DISK_ONLY(_[23])?|MEMORY_(ONLY|AND_DISK)(_SER)?(_2)?)$/i;

/** After CACHE. */
export function parseCache(cursor: Cursor): CacheCommand {
  const isLazy = cursor.accept('LAZY');
  cursor.expect('TABLE');
  const table = parseNameAt(cursor);
  // DuckDB decides what stays in memory, so a level is only checked.
  for (const [key, value] of cursor.accept('OPTIONS') ? parsePairs(cursor) : []) {
    if (key.toLowerCase() !== 'storagelevel' || STORAGE_LEVEL.test(value)) continue;
    throw new SqlError('INVALID_REQUEST', `'${value}' is not a storage level, as MEMORY_AND_DISK is.`);
  }
  if (atEnd(cursor)) return { kind: 'cache', table, isLazy };
  cursor.accept('AS');
  const [query, text] = withText(cursor, parseQuery);
  if (table.parts.length > 1) {
    throw new SqlError(
      'INVALID_REQUEST',
      'CACHE TABLE AS makes a temporary view, whose name has one part.',
      table.position,
    );
  }
  const view: CreateView = {
    kind: 'create-view',
    name: table,
    lifetime: 'session',
    orReplace: false,
    ifNotExists: false,
    properties: [],
    query,
    text,
  };
  return { kind: 'cache', table, isLazy, view };
}

/** After UNCACHE TABLE. */
export function parseUncache(cursor: Cursor): CacheCommand {
  return { kind: 'uncache', ifExists: cursor.accept('IF', 'EXISTS'), table: parseNameAt(cursor) };
}
