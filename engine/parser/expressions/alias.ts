import type { Cursor } from '../cursor';
import type { Grammar } from '../grammar';
import { atClause, endsItem, opensQuery } from '../lookahead';
import { atIdentifier, parseIdentifier, parseIdentifierList } from '../names';
import type { Expression } from '../syntax/expression';

/** Takes AS, unless it is the last word of the item and so the alias itself. */
export function acceptAs(cursor: Cursor): boolean {
  return cursor.at('AS') && !endsItem(cursor, 1) && cursor.accept('AS');
}

/** `[AS] name`, if it is next. */
export function acceptAlias(cursor: Cursor): string | undefined {
  if (!atIdentifier(cursor) && !cursor.at('AS')) return undefined;
  return acceptAs(cursor) || !atClause(cursor) ? parseIdentifier(cursor) : undefined;
}

function acceptNames(cursor: Cursor): string[] | undefined {
  if (cursor.at('AS', '(')) cursor.next();
  if (cursor.at('(') && !opensQuery(cursor, 0)) return parseIdentifierList(cursor);
  const alias = acceptAlias(cursor);
  return alias === undefined ? undefined : [alias];
}

/** An expression, in an `alias` node if a name or a list of names follows it. */
export function parseAliasable(cursor: Cursor, grammar: Grammar): Expression {
  const first = cursor.peek();
  cursor.namedExpressionDepth++;
  const child = grammar.expression(cursor);
  cursor.namedExpressionDepth--;
  const names = acceptNames(cursor);
  return names ? { kind: 'alias', child, names, position: cursor.positionFrom(first) } : child;
}
