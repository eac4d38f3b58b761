import { quoteName } from '../errors/names';
import { notImplemented, SqlError, type Position } from '../errors/sql-error';
import { ENFORCE_RESERVED_KEYWORDS } from '../settings/definitions/language';
import type { Cursor } from './cursor';
import { RESERVED_WORDS, STRICT_NON_RESERVED_WORDS } from './keywords';
import type { Name } from './syntax/expression';

export function enforcesReservedWords(cursor: Cursor): boolean {
  return cursor.settings.get(ENFORCE_RESERVED_KEYWORDS) && cursor.settings.ansi;
}

export function atIdentifier(cursor: Cursor, ahead: number = 0): boolean {
  const { kind, keyword } = cursor.peek(ahead);
  if (kind !== 'word') return kind === 'quoted-name';
  return !(RESERVED_WORDS.has(keyword) && enforcesReservedWords(cursor));
}

/** Whether an identifier that may be a table's alias is here. */
export function atStrictIdentifier(cursor: Cursor, ahead: number = 0): boolean {
  if (!atIdentifier(cursor, ahead)) return false;
  return !STRICT_NON_RESERVED_WORDS.has(cursor.peek(ahead).keyword) || enforcesReservedWords(cursor);
}

function needsQuotes(text: string, position: Position): SqlError {
  const detail = `A name with anything but ASCII letters, digits and underscores needs backticks: ${quoteName(text)}.`;
  return new SqlError('INVALID_IDENTIFIER', detail, { start: position.start, end: position.end });
}

/** An identifier inside an expression, where a minus sign after it is a subtraction. */
export function parseOperandIdentifier(cursor: Cursor): string {
  if (!atIdentifier(cursor)) throw cursor.unexpected('a name');
  const token = cursor.next();
  if (token.keyword === 'IDENTIFIER' && cursor.at('(')) {
    throw notImplemented('the IDENTIFIER clause', cursor.positionFrom(token));
  }
  if (token.kind === 'word' && /\W/.test(token.text)) throw needsQuotes(token.text, token);
  return token.text;
}

export function parseIdentifier(cursor: Cursor): string {
  const first = cursor.peek();
  const identifier = parseOperandIdentifier(cursor);
  if (!cursor.at('-') || !atIdentifier(cursor, 1)) return identifier;
  while (atIdentifier(cursor, 1) && cursor.accept('-')) cursor.next();
  const position = cursor.positionFrom(first);
  throw needsQuotes(cursor.text.slice(position.start, position.end), position);
}

/** `a` or `a.b.c`. */
export function parseName(cursor: Cursor): Name {
  const parts = [parseIdentifier(cursor)];
  while (cursor.accept('.')) parts.push(parseIdentifier(cursor));
  return parts;
}

/** `(a, b)`. */
export function parseIdentifierList(cursor: Cursor): string[] {
  return cursor.parenthesized(() => cursor.commaList(parseIdentifier));
}
