import type { Cursor } from '../cursor';
import type { Grammar } from '../grammar';
import { acceptBeforeOperand, opensQuery } from '../lookahead';
import type { Expression } from '../syntax/expression';
import { connective, operator } from './nodes';
import { parsePredicate } from './predicates';

/** OR over AND over NOT: a whole expression. */
export function parseLogical(cursor: Cursor, grammar: Grammar): Expression {
  const first = cursor.peek();
  const conditions = [parseConjunction(cursor, grammar)];
  while (acceptBeforeOperand(cursor, 'OR')) conditions.push(parseConjunction(cursor, grammar));
  return connective('or', conditions, cursor.positionFrom(first));
}

function parseConjunction(cursor: Cursor, grammar: Grammar): Expression {
  const first = cursor.peek();
  const conditions = [parseNegation(cursor, grammar)];
  while (acceptBeforeOperand(cursor, 'AND')) conditions.push(parseNegation(cursor, grammar));
  return connective('and', conditions, cursor.positionFrom(first));
}

function parseNegation(cursor: Cursor, grammar: Grammar): Expression {
  const first = cursor.peek();
  if (acceptBeforeOperand(cursor, 'NOT') || acceptBeforeOperand(cursor, '!')) {
    const condition = cursor.nested(() => parseNegation(cursor, grammar));
    return operator('not', [condition], cursor.positionFrom(first));
  }
  // Before anything but a query, `exists` is the function over an array.
  if (first.keyword !== 'EXISTS' || !opensQuery(cursor, 1)) return parsePredicate(cursor, grammar);
  cursor.next();
  return { kind: 'exists', query: cursor.parenthesized(grammar.query), position: cursor.positionFrom(first) };
}
