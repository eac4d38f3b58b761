import type { Position } from '../../errors/sql-error';
import { BOOLEAN } from '../../types/data-type';
import type { Cursor } from '../cursor';
import type { Grammar } from '../grammar';
import { wordSet } from '../keywords';
import { endsItem, opensOneBracket, opensQuery } from '../lookahead';
import { acceptInfixNot } from '../negation';
import type { Expression } from '../syntax/expression';
import { parseLike } from './like';
import { negatedIf, operator } from './nodes';
import { parseOperators } from './operators';

const NEGATABLE_WORDS = wordSet('BETWEEN IN LIKE ILIKE RLIKE REGEXP');

/** A value and at most one test of it: predicates do not chain. */
export function parsePredicate(cursor: Cursor, grammar: Grammar): Expression {
  const first = cursor.peek();
  const value = parseOperators(cursor, grammar);
  const next = cursor.peek().keyword;
  if (next === 'IS' && !endsItem(cursor, 1)) return parseIs(cursor, value, first, grammar);
  const ahead = next === 'NOT' || next === '!' ? 1 : 0;
  const word = cursor.peek(ahead).keyword;
  if (!NEGATABLE_WORDS.has(word) || endsItem(cursor, ahead + 1)) return value;
  const isNegated = acceptInfixNot(cursor);
  if (word === 'LIKE' || word === 'ILIKE') return parseLike(cursor, grammar, { value, isNegated, first });
  cursor.next();
  let test: Expression;
  if (word === 'IN') test = parseIn(cursor, value, first, grammar);
  else if (word === 'BETWEEN') test = parseBetween(cursor, value, first, grammar);
  else test = operator('rlike', [value, parseOperators(cursor, grammar)], cursor.positionFrom(first));
  return negatedIf(isNegated, test, cursor.positionFrom(first));
}

function parseBetween(cursor: Cursor, value: Expression, first: Position, grammar: Grammar): Expression {
  const low = parseOperators(cursor, grammar);
  cursor.expect('AND');
  return operator('between', [value, low, parseOperators(cursor, grammar)], cursor.positionFrom(first));
}

function parseIn(cursor: Cursor, value: Expression, first: Position, grammar: Grammar): Expression {
  // `IN ((SELECT ...))` is a list that holds one scalar subquery.
  if (opensQuery(cursor, 0) && !opensOneBracket(cursor)) {
    const query = cursor.parenthesized(grammar.query);
    return { kind: 'in-subquery', value, query, position: cursor.positionFrom(first) };
  }
  const list = cursor.parenthesized(() => cursor.commaList(grammar.expression));
  return operator('in', [value, ...list], cursor.positionFrom(first));
}

function parseIs(cursor: Cursor, value: Expression, first: Position, grammar: Grammar): Expression {
  cursor.expect('IS');
  const isNegated = acceptInfixNot(cursor);
  if (cursor.accept('DISTINCT', 'FROM')) {
    const other = parseOperators(cursor, grammar);
    const position = cursor.positionFrom(first);
    return negatedIf(!isNegated, operator('<=>', [value, other], position), position);
  }
  const word = cursor.acceptOneOf('NULL', 'UNKNOWN', 'TRUE', 'FALSE');
  if (!word) throw cursor.unexpected('NULL, TRUE, FALSE, UNKNOWN or DISTINCT FROM');
  const position = cursor.positionFrom(first);
  if (word === 'NULL') return operator(isNegated ? 'isnotnull' : 'isnull', [value], position);
  if (word === 'UNKNOWN') return operator(isNegated ? 'isnotunknown' : 'isunknown', [value], position);
  const truth: Expression = { kind: 'literal', value: word === 'TRUE', type: BOOLEAN, position };
  return negatedIf(isNegated, operator('<=>', [value, truth], position), position);
}
