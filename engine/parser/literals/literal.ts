import { BOOLEAN, STRING, VOID } from '../../types/data-type';
import type { Cursor } from '../cursor';
import { wordSet } from '../keywords';
import { atString, parseString } from '../strings';
import type { Literal } from '../syntax/expression';
import { atInterval, parseInterval } from './intervals';
import { atNumber, parseNumber } from './numbers';
import { typedLiteral } from './typed-literals';

const CONSTANT_WORDS = wordSet('NULL TRUE FALSE');

/** Reads a literal of any form, if one is next. */
export function acceptLiteral(cursor: Cursor): Literal | undefined {
  const first = cursor.peek();
  if (atNumber(cursor)) return parseNumber(cursor);
  if (first.kind === 'string') {
    return { kind: 'literal', value: parseString(cursor), type: STRING, position: cursor.positionFrom(first) };
  }
  if (first.kind !== 'word') return undefined;
  if (CONSTANT_WORDS.has(first.keyword)) {
    const position = cursor.positionFrom(cursor.next());
    if (first.keyword === 'NULL') return { kind: 'literal', value: null, type: VOID, position };
    return { kind: 'literal', value: first.keyword === 'TRUE', type: BOOLEAN, position };
  }
  if (atInterval(cursor)) return parseInterval(cursor);
  if (!atString(cursor, 1)) return undefined;
  cursor.next();
  return typedLiteral(first.keyword, parseString(cursor), cursor.settings, cursor.positionFrom(first));
}
