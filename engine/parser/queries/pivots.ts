import type { Cursor } from '../cursor';
import { acceptAlias, parseAliasable } from '../expressions/alias';
import type { Grammar } from '../grammar';
import { atStrictIdentifier, parseIdentifier, parseIdentifierList, parseName } from '../names';
import type { Query, Unpivot } from '../syntax/query';

export function acceptPivot(cursor: Cursor, grammar: Grammar, input: Query): Query | undefined {
  const first = cursor.peek();
  if (!cursor.accept('PIVOT', '(')) return undefined;
  const aggregates = cursor.commaList(() => parseAliasable(cursor, grammar));
  cursor.expect('FOR');
  const names = cursor.at('(') ? parseIdentifierList(cursor) : [parseIdentifier(cursor)];
  cursor.expect('IN');
  const values = cursor.parenthesized(() => cursor.commaList(() => parseAliasable(cursor, grammar)));
  cursor.expect(')');
  const columns = names.map((name) => [name]);
  return { kind: 'pivot', input, aggregates, columns, values, position: cursor.positionFrom(first) };
}

export function acceptUnpivot(cursor: Cursor, input: Query): Query | undefined {
  const first = cursor.peek();
  if (!cursor.accept('UNPIVOT')) return undefined;
  const includeNulls = cursor.accept('INCLUDE', 'NULLS');
  if (!includeNulls) cursor.accept('EXCLUDE', 'NULLS');
  cursor.expect('(');
  const hasLists = cursor.at('(');
  const valueColumns = hasLists ? parseIdentifierList(cursor) : [parseIdentifier(cursor)];
  cursor.expect('FOR');
  const nameColumn = parseIdentifier(cursor);
  cursor.expect('IN');
  const groups = cursor.parenthesized(() => cursor.commaList(() => parseGroup(cursor, hasLists)));
  cursor.expect(')');
  const position = cursor.positionFrom(first);
  const unpivot: Unpivot = { kind: 'unpivot', input, includeNulls, valueColumns, nameColumn, groups, position };
  const alias = cursor.at('AS') || atStrictIdentifier(cursor) ? acceptAlias(cursor) : undefined;
  return alias === undefined
    ? unpivot
    : { kind: 'aliased', input: unpivot, alias, position: cursor.positionFrom(first) };
}

function parseGroup(cursor: Cursor, isList: boolean): Unpivot['groups'][number] {
  const columns = isList ? cursor.parenthesized(() => cursor.commaList(parseName)) : [parseName(cursor)];
  return { columns, alias: acceptAlias(cursor) };
}
