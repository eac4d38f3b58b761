import { SqlError, type Position } from '../../errors/sql-error';
import type { Cursor } from '../cursor';
import type { Grammar } from '../grammar';
import { atString, parseString } from '../strings';
import type { Expression, Literal } from '../syntax/expression';
import { connective, negatedIf, operator, stringLiteral } from './nodes';
import { parseOperators } from './operators';

/** What was read before the word LIKE or ILIKE. */
interface Subject {
  readonly value: Expression;
  readonly isNegated: boolean;
  readonly first: Position;
}

export function parseLike(cursor: Cursor, grammar: Grammar, subject: Subject): Expression {
  const name = cursor.next().keyword.toLowerCase();
  const quantifier = cursor.peek(1).keyword === '(' ? cursor.acceptOneOf('ANY', 'SOME', 'ALL') : undefined;
  if (quantifier) {
    if (cursor.accept('(', ')')) {
      throw new SqlError('INVALID_REQUEST', `${quantifier} needs a pattern.`, cursor.positionFrom(subject.first));
    }
    const patterns = cursor.parenthesized(() => cursor.commaList(grammar.expression));
    return quantified(name, quantifier === 'ALL', subject, patterns, cursor.positionFrom(subject.first));
  }
  const args = [subject.value, parseOperators(cursor, grammar)];
  if (atString(cursor, 1) && cursor.accept('ESCAPE')) args.push(parseEscape(cursor));
  const position = cursor.positionFrom(subject.first);
  return negatedIf(subject.isNegated, operator(name, args, position), position);
}

function parseEscape(cursor: Cursor): Literal {
  const first = cursor.peek();
  const escape = parseString(cursor);
  const position = cursor.positionFrom(first);
  if (escape.length !== 1) throw new SqlError('INVALID_ESC', 'ESCAPE takes exactly one character.', position);
  return stringLiteral(escape, position);
}

/** The text of a string literal, or of several joined by `||`. */
function constantText(pattern: Expression): string | undefined {
  if (pattern.kind === 'literal') return typeof pattern.value === 'string' ? pattern.value : undefined;
  if (pattern.kind !== 'operator' || pattern.name !== 'concat') return undefined;
  const parts = pattern.args.map(constantText);
  return parts.includes(undefined) ? undefined : parts.join('');
}

/** Constant patterns make one call. Any other list is spelt out with AND or OR. */
function quantified(
  name: string,
  needsAll: boolean,
  { value, isNegated }: Subject,
  patterns: readonly Expression[],
  position: Position,
): Expression {
  const texts = patterns.map(constantText).filter((text) => text !== undefined);
  if (texts.length < patterns.length) {
    const tests = patterns.map((pattern) => negatedIf(isNegated, operator(name, [value, pattern], position), position));
    return connective(needsAll ? 'and' : 'or', tests, position);
  }
  const ignoresCase = name === 'ilike';
  const subject = ignoresCase ? operator('lower', [value], position) : value;
  const literals = texts.map((text) => stringLiteral(ignoresCase ? text.toLowerCase() : text, position));
  return operator(`${isNegated ? 'not' : ''}like${needsAll ? 'all' : 'any'}`, [subject, ...literals], position);
}
