import type { Cursor } from '../cursor';
import { atString, parseString } from '../strings';
import type { NameAt, ShowCommand, ShowCreateTable } from '../syntax/command';
import { DATABASE_WORDS, parseNameAt, parsePartitionSpec, parsePropertyKey } from './clauses';
import { parseShowFunctions } from './functions';

/** After SHOW. */
export function parseShow(cursor: Cursor): ShowCommand | ShowCreateTable {
  if (cursor.accept('CREATE', 'TABLE')) {
    return { kind: 'show-create-table', table: parseNameAt(cursor), asSerde: cursor.accept('AS', 'SERDE') };
  }
  if (cursor.accept('TABLE', 'EXTENDED')) {
    const within = parseWithin(cursor);
    cursor.expect('LIKE');
    return { kind: 'show-table-extended', within, pattern: parseString(cursor), partition: parsePartitionSpec(cursor) };
  }
  if (cursor.acceptOneOf('DATABASES', 'SCHEMAS', 'NAMESPACES'))
    return { kind: 'show-databases', ...parseRange(cursor) };
  if (cursor.accept('TABLES')) return { kind: 'show-tables', ...parseRange(cursor) };
  if (cursor.accept('VIEWS')) return { kind: 'show-views', ...parseRange(cursor) };
  if (cursor.accept('CATALOGS')) return { kind: 'show-catalogs', pattern: parsePattern(cursor) };
  if (DATABASE_WORDS.some((word) => cursor.accept('CURRENT', word))) return { kind: 'show-current-database' };
  if (cursor.accept('PARTITIONS')) {
    return { kind: 'show-partitions', table: parseNameAt(cursor), partition: parsePartitionSpec(cursor) };
  }
  if (cursor.accept('TBLPROPERTIES')) {
    const table = parseNameAt(cursor);
    return { kind: 'show-properties', table, key: cursor.at('(') ? cursor.parenthesized(parsePropertyKey) : undefined };
  }
  if (cursor.accept('COLUMNS')) {
    const table = parseWithin(cursor);
    if (!table) throw cursor.unexpected('FROM or IN');
    return { kind: 'show-columns', table, within: parseWithin(cursor) };
  }
  return parseShowFunctions(cursor);
}

function parseRange(cursor: Cursor): { within?: NameAt; pattern?: string } {
  return { within: parseWithin(cursor), pattern: parsePattern(cursor) };
}

function parseWithin(cursor: Cursor): NameAt | undefined {
  return cursor.acceptOneOf('FROM', 'IN') && parseNameAt(cursor);
}

function parsePattern(cursor: Cursor): string | undefined {
  return cursor.accept('LIKE') || atString(cursor) ? parseString(cursor) : undefined;
}
