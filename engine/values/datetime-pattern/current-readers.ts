import { notImplemented } from '../../errors/sql-error';
import { wordsOf } from './names';
import { countDigits, FAILED, inSequence, setField, wordReader, type Reader } from './parsed-fields';
import { isZoneField, type PatternField, type PatternToken } from './pattern';
import { zoneReader } from './zone-readers';

/** How Java reads a number. With `past-width`, more digits than `least` need a plus sign, and only they may have one. */
export interface NumberShape {
  readonly least: number;
  readonly most: number;
  readonly sign: 'none' | 'minus' | 'past-width';
}

const MOST_DIGITS = 19;

/** Undefined for a token that is not a number. */
export function numberShape(token: PatternToken | undefined): NumberShape | undefined {
  if (token?.kind !== 'field' || isZoneField(token) || wordsOf(token.letter, token.count)) return undefined;
  const { letter, count } = token;
  if (letter === 'S') return { least: 1, most: count, sign: 'none' };
  if (letter === 'y' && count > 2) return { least: count, most: MOST_DIGITS, sign: count > 3 ? 'past-width' : 'minus' };
  if (count === 1) return { least: 1, most: MOST_DIGITS, sign: 'minus' };
  return { least: count, most: letter === 'D' ? 3 : count, sign: 'none' };
}

/** The digits that a number leaves for the fixed-width numbers right after it, as in `yyyyMMdd`. */
function digitsReserved(following: readonly PatternToken[]): number {
  let reserved = 0;
  for (const token of following) {
    const shape = numberShape(token);
    if (!shape) break;
    // Another number of variable width takes over, unless it is a fraction, which only ends the run.
    if (shape.least !== shape.most) return token.kind === 'field' && token.letter === 'S' ? reserved : 0;
    reserved += shape.least;
  }
  return reserved;
}

function valueOf({ letter, count }: PatternField, digits: string): number {
  if (letter === 'S') return Number(digits.slice(0, 6).padEnd(6, '0'));
  return letter === 'y' && count === 2 ? 2000 + Number(digits) : Number(digits);
}

function numberReader(field: PatternField, { least, most, sign }: NumberShape, reserved: number): Reader {
  return (text, at, fields) => {
    const [isNegative, isPositive] = [text[at] === '-', text[at] === '+'];
    if ((isNegative && sign === 'none') || (isPositive && sign !== 'past-width')) return FAILED;
    const start = isNegative || isPositive ? at + 1 : at;
    const available = countDigits(text, start, most + reserved);
    if (available < least) return FAILED;
    const length = Math.max(least, available - reserved);
    if (sign === 'past-width' && !isNegative && isPositive !== length > least) return FAILED;
    const value = valueOf(field, text.slice(start, start + length));
    if (isNegative && value === 0) return FAILED;
    return setField(fields, field.letter, isNegative ? -value : value, start + length);
  };
}

function literalReader(literal: string): Reader {
  const lower = literal.toLowerCase();
  return (text, at) => (text.slice(at, at + literal.length).toLowerCase() === lower ? at + literal.length : FAILED);
}

/** A section that does not match leaves no trace, and one that matches is never given back. */
function optionalReader(read: Reader): Reader {
  return (text, at, fields) => {
    const attempt = { ...fields, numbers: { ...fields.numbers } };
    const end = read(text, at, attempt);
    if (end === FAILED) return at;
    Object.assign(fields, attempt);
    return end;
  };
}

function tokenReader(token: PatternToken, following: readonly PatternToken[]): Reader {
  if (token.kind === 'literal') return literalReader(token.text);
  if (token.kind === 'optional') return optionalReader(inSequence(currentReaders(token.tokens)));
  if (token.letter === 'g') throw notImplemented('parsing with the pattern letter g');
  const shape = numberShape(token);
  if (shape)
    return numberReader(
      token,
      shape,
      shape.least === shape.most || token.letter === 'S' ? 0 : digitsReserved(following),
    );
  const words = wordsOf(token.letter, token.count);
  return words ? wordReader(token.letter, words) : zoneReader(token, 'current');
}

/** Java's DateTimeFormatter, strict and blind to case. */
export function currentReaders(tokens: readonly PatternToken[]): Reader[] {
  return tokens.map((token, index) => tokenReader(token, tokens.slice(index + 1)));
}
