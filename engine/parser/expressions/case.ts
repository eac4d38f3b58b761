import type { Cursor } from '../cursor';
import type { Grammar } from '../grammar';
import { endsItem, startsOperand } from '../lookahead';
import type { Case, Expression } from '../syntax/expression';

/** With no operand after it, `case` is a column. */
export function atCase(cursor: Cursor): boolean {
  return cursor.peek().keyword === 'CASE' && startsOperand(cursor, 1) && !endsItem(cursor, 1);
}

export function parseCase(cursor: Cursor, grammar: Grammar): Case {
  const first = cursor.next();
  const subject = cursor.at('WHEN') ? undefined : grammar.expression(cursor);
  const branches: { when: Expression; then: Expression }[] = [];
  do {
    cursor.expect('WHEN');
    const when = grammar.expression(cursor);
    cursor.expect('THEN');
    branches.push({ when, then: grammar.expression(cursor) });
  } while (cursor.at('WHEN'));
  const otherwise = cursor.accept('ELSE') ? grammar.expression(cursor) : undefined;
  cursor.expect('END');
  return { kind: 'case', subject, branches, otherwise, position: cursor.positionFrom(first) };
}
