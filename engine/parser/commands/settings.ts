import { SqlError } from '../../errors/sql-error';
import type { Cursor } from '../cursor';
import { parseExpression } from '../expression';
import { atString, parseString } from '../strings';
import type { Command } from '../syntax/command';
import { atEnd, parseNameAt } from './clauses';

const QUOTED = '`(?:[^`]|``)*`';
const KEY = new RegExp(`^(?:[\\w.:\\\\]+|${QUOTED})`);
const QUOTED_VALUE = new RegExp(`^${QUOTED}$`);

/** After the word SET. Keys and values are free text, so quotes in a value are part of it. */
export function parseSet(cursor: Cursor): Command {
  if (cursor.accept('TIME', 'ZONE')) return parseTimeZone(cursor);
  if (cursor.at('CATALOG') && !atEnd(cursor, 1) && cursor.peek(1).kind !== 'symbol') {
    cursor.next();
    return { kind: 'set-catalog', name: atString(cursor) ? { parts: [parseString(cursor)] } : parseNameAt(cursor) };
  }
  const text = takeRest(cursor);
  if (text === '' || text === '-v') return { kind: 'list-settings', verbose: text === '-v' };
  const key = KEY.exec(text)?.[0];
  const rest = text.slice(key?.length).trimStart();
  if (key && rest === '') return { kind: 'show-setting', key: unquoted(key) };
  if (key && rest.startsWith('=')) {
    const value = rest.slice(1).trim();
    if (QUOTED_VALUE.test(value)) return { kind: 'set', key: unquoted(key), value: unquoted(value) };
    if (!value.includes(';')) return { kind: 'set', key: unquoted(key), value };
  }
  const detail = 'Write SET, SET key or SET key=value. Put backticks around an unusual key, or a value that holds a ;.';
  throw new SqlError('INVALID_SET_SYNTAX', detail);
}

/** After the word RESET. */
export function parseReset(cursor: Cursor): Command {
  const text = takeRest(cursor);
  if (text === '') return { kind: 'reset' };
  if (KEY.exec(text)?.[0] === text) return { kind: 'reset', key: unquoted(text) };
  throw new SqlError('INVALID_RESET_COMMAND_FORMAT', 'Write RESET or RESET key. Put backticks around an unusual key.');
}

function parseTimeZone(cursor: Cursor): Command {
  if (cursor.accept('LOCAL')) return { kind: 'set-time-zone' };
  if (atString(cursor) || cursor.at('INTERVAL')) return { kind: 'set-time-zone', zone: parseExpression(cursor) };
  throw new SqlError('INVALID_REQUEST', 'SET TIME ZONE takes a string, an interval or LOCAL.', cursor.peek());
}

/** The text up to the closing semicolons. */
function takeRest(cursor: Cursor): string {
  const { start } = cursor.peek();
  while (cursor.peek().kind !== 'end') cursor.next();
  let end = cursor.text.length;
  while (end > start && /[\s;]/.test(cursor.text[end - 1])) end--;
  return cursor.text.slice(start, end);
}

function unquoted(text: string): string {
  return text.startsWith('`') ? text.slice(1, -1).replaceAll('``', '`') : text;
}
