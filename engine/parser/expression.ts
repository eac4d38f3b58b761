import type { Cursor } from './cursor';
import { parseAliasable } from './expressions/alias';
import { GRAMMAR } from './recursive-rules';
import type { Expression } from './syntax/expression';

export function parseExpression(cursor: Cursor): Expression {
  return GRAMMAR.expression(cursor);
}

/** An expression and its alias, if it has one. */
export function parseNamedExpression(cursor: Cursor): Expression {
  return parseAliasable(cursor, GRAMMAR);
}
