import { SqlError } from '../../errors/sql-error';
import type { Cursor } from '../cursor';
import { parseIdentifier, parseName } from '../names';
import { parseQuery } from '../query';
import { parseString } from '../strings';
import type { CreateSourceView, CreateView, Pairs } from '../syntax/command';
import { parseClauses, parseNameAt, parsePairs, refusedClauses, withText } from './clauses';
import { parseColumnDefinitions } from './columns';
import { parseTableProperties } from './tables';

/** After CREATE [OR REPLACE] [[GLOBAL] TEMPORARY] VIEW. */
export function parseCreateView(
  cursor: Cursor,
  lifetime: CreateView['lifetime'],
  orReplace: boolean,
): CreateView | CreateSourceView {
  const ifNotExists = cursor.accept('IF', 'NOT', 'EXISTS');
  const name = parseNameAt(cursor);
  const isOverSource = cursor.peek(cursor.at('(') ? cursor.past(0) : 0).keyword === 'USING';
  if (isOverSource && lifetime !== 'permanent' && !ifNotExists) {
    const columns = cursor.at('(') ? parseColumnDefinitions(cursor) : [];
    cursor.expect('USING');
    const provider = parseName(cursor).join('.');
    const options = cursor.accept('OPTIONS') ? parsePairs(cursor) : [];
    return { kind: 'create-source-view', name, lifetime, orReplace, columns, provider, options };
  }
  const columns = cursor.at('(') ? cursor.parenthesized(() => cursor.commaList(parseViewColumn)) : undefined;
  const clauses: { comment?: string; properties: Pairs } = { properties: [] };
  parseClauses(cursor, {
    COMMENT: () => (clauses.comment = parseString(cursor)),
    TBLPROPERTIES: () => (clauses.properties = parseTableProperties(cursor)),
    ...refusedClauses(cursor, 'WITH SCHEMA', 'PARTITIONED ON', 'DEFAULT COLLATION'),
  });
  cursor.expect('AS');
  const [query, text] = withText(cursor, parseQuery);
  if (ifNotExists && orReplace) {
    throw new SqlError('INVALID_REQUEST', 'A view cannot have both OR REPLACE and IF NOT EXISTS.');
  }
  if (lifetime !== 'permanent' && (ifNotExists || clauses.properties.length > 0)) {
    throw new SqlError('INVALID_REQUEST', 'A temporary view takes neither IF NOT EXISTS nor TBLPROPERTIES.');
  }
  return { kind: 'create-view', name, lifetime, orReplace, ifNotExists, columns, query, text, ...clauses };
}

function parseViewColumn(cursor: Cursor): { name: string; comment?: string } {
  return { name: parseIdentifier(cursor), comment: cursor.accept('COMMENT') ? parseString(cursor) : undefined };
}
