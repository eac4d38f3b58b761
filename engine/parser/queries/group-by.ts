import { SqlError } from '../../errors/sql-error';
import type { Cursor } from '../cursor';
import type { Grammar } from '../grammar';
import { opensQuery } from '../lookahead';
import type { Expression } from '../syntax/expression';
import type { GroupBy, GroupingElement } from '../syntax/query';

/** What follows GROUP BY. */
export function parseGroupBy(cursor: Cursor, grammar: Grammar): GroupBy {
  const elements = cursor.commaList(
    (): GroupingElement =>
      acceptAnalytics(cursor, grammar) ?? { kind: 'expression', expression: grammar.expression(cursor) },
  );
  // Hive's trailing forms follow plain expressions only.
  const keys = elements.flatMap((element) => (element.kind === 'expression' ? [element.expression] : []));
  if (keys.length < elements.length) return { elements };
  if (cursor.accept('WITH', 'ROLLUP')) return { elements: [{ kind: 'rollup', groups: keys.map((key) => [key]) }] };
  if (cursor.accept('WITH', 'CUBE')) return { elements: [{ kind: 'cube', groups: keys.map((key) => [key]) }] };
  if (!cursor.accept('GROUPING', 'SETS')) return { elements };
  const sets = cursor.parenthesized(() => cursor.commaList(() => parseSetElement(cursor, grammar)));
  return { elements: [{ kind: 'grouping-sets', elements: sets }], declaredKeys: keys };
}

function acceptAnalytics(cursor: Cursor, grammar: Grammar): GroupingElement | undefined {
  const first = cursor.peek();
  if (cursor.accept('GROUPING', 'SETS')) {
    const parseElement = (): GroupingElement => acceptAnalytics(cursor, grammar) ?? parseSetElement(cursor, grammar);
    const elements = cursor.parenthesized(() => cursor.commaList(() => cursor.nested(parseElement)));
    return { kind: 'grouping-sets', elements };
  }
  const word = cursor.peek(1).keyword === '(' ? cursor.acceptOneOf('ROLLUP', 'CUBE') : undefined;
  if (!word) return undefined;
  const groups = cursor.parenthesized(() => cursor.commaList(() => parseSet(cursor, grammar)));
  if (groups.some((group) => group.length === 0)) {
    throw new SqlError('INVALID_REQUEST', `${word} cannot hold an empty set.`, cursor.positionFrom(first));
  }
  return { kind: word === 'ROLLUP' ? 'rollup' : 'cube', groups };
}

function parseSetElement(cursor: Cursor, grammar: Grammar): GroupingElement {
  return { kind: 'set', expressions: parseSet(cursor, grammar) };
}

/** `()`, `(a, b)`, or one expression, which may itself open with a parenthesis: `(a + b) * 2`. */
function parseSet(cursor: Cursor, grammar: Grammar): Expression[] {
  const following = cursor.peek(cursor.past(0)).keyword;
  const isList = cursor.at('(') && (following === ',' || following === ')') && !opensQuery(cursor, 0);
  if (!isList) return [grammar.expression(cursor)];
  return cursor.parenthesized(() => (cursor.at(')') ? [] : cursor.commaList(grammar.expression)));
}
