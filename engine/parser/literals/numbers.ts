import { SqlError, type Position } from '../../errors/sql-error';
import { EXPONENT_LITERAL_AS_DECIMAL } from '../../settings/definitions/syntax';
import { decimalType, MAX_DECIMAL_PRECISION, type IntegralKind } from '../../types/data-type';
import { INTEGRAL_BITS } from '../../types/predicates';
import type { Cursor } from '../cursor';
import type { Literal } from '../syntax/expression';

const INTEGRAL_SUFFIXES: Readonly<Record<string, IntegralKind>> = { Y: 'tinyint', S: 'smallint', L: 'bigint' };
const LARGEST_INT = 2 ** 31 - 1;
const LARGEST_FLOAT = 3.4028234663852886e38;
/** Longer runs of digits fit no type, and are slow to convert. */
const LONGEST_INTEGRAL_TEXT = 20;

function outOfRange(kind: string, position: Position): SqlError {
  return new SqlError('INVALID_NUMERIC_LITERAL_RANGE', `This number does not fit in ${kind.toUpperCase()}.`, position);
}

function integralLiteral(text: string, kind: IntegralKind, position: Position): Literal | undefined {
  if (text.length > LONGEST_INTEGRAL_TEXT) return undefined;
  const value = BigInt(text);
  if (BigInt.asIntN(INTEGRAL_BITS[kind], value) !== value) return undefined;
  return { kind: 'literal', value: kind === 'bigint' ? value : Number(value), type: { kind }, position };
}

function floatingLiteral(text: string, kind: 'float' | 'double', position: Position): Literal {
  const value = Number(text);
  if (Math.abs(value) > (kind === 'float' ? LARGEST_FLOAT : Number.MAX_VALUE)) throw outOfRange(kind, position);
  return { kind: 'literal', value: kind === 'float' ? Math.fround(value) : value, type: { kind }, position };
}

/** The type has just the digits that were written, without leading zeros. An exponent never makes the scale negative. */
function decimalLiteral(text: string, position: Position): Literal {
  const [mantissa, exponent = '0'] = text.split('E');
  const [whole, fraction = ''] = mantissa.split('.');
  const digits = (whole + fraction).replace(/^-?0*/, '') || '0';
  const shift = Number(exponent) - fraction.length;
  const [scale, zeros] = [Math.max(0, -shift), Math.max(0, shift)];
  const precision = Math.max(digits.length + zeros, scale);
  if (precision > MAX_DECIMAL_PRECISION) {
    const detail = `This number has ${precision} digits, and a DECIMAL holds at most ${MAX_DECIMAL_PRECISION}.`;
    throw new SqlError('DECIMAL_PRECISION_EXCEEDS_MAX_PRECISION', detail, position);
  }
  const size = BigInt(digits + '0'.repeat(zeros));
  return { kind: 'literal', value: text[0] === '-' ? -size : size, type: decimalType(precision, scale), position };
}

export function atNumber(cursor: Cursor): boolean {
  return cursor.peek(cursor.peek().keyword === '-' ? 1 : 0).kind === 'number';
}

/** A minus sign is part of the literal, so that `-2147483648` is an INT. */
export function parseNumber(cursor: Cursor): Literal {
  const first = cursor.peek();
  const sign = cursor.accept('-') ? '-' : '';
  if (cursor.peek().kind !== 'number') throw cursor.unexpected('a number');
  const source = cursor.next().text.toUpperCase();
  const position = cursor.positionFrom(first);
  const suffix = /(?:BD|[YSLDF])?$/.exec(source)![0];
  const text = sign + source.slice(0, source.length - suffix.length).replace(/^0+(?=\d)/, '');
  if (suffix === 'BD') return decimalLiteral(text, position);
  if (suffix === 'D' || suffix === 'F') return floatingLiteral(text, suffix === 'D' ? 'double' : 'float', position);
  if (suffix) {
    const literal = integralLiteral(text, INTEGRAL_SUFFIXES[suffix], position);
    if (!literal) throw outOfRange(INTEGRAL_SUFFIXES[suffix], position);
    return literal;
  }
  if (text.includes('E') && !cursor.settings.get(EXPONENT_LITERAL_AS_DECIMAL)) {
    return floatingLiteral(text, 'double', position);
  }
  if (/[.E]/.test(text)) return decimalLiteral(text, position);
  return (
    integralLiteral(text, 'int', position) ??
    integralLiteral(text, 'bigint', position) ??
    decimalLiteral(text, position)
  );
}

/** Digits alone, as in a type's length. */
export function parseInteger(cursor: Cursor): number {
  const token = cursor.peek();
  if (token.kind !== 'number' || /\D/.test(token.text)) throw cursor.unexpected('a whole number');
  const value = Number(cursor.next().text);
  if (value > LARGEST_INT) throw outOfRange('int', cursor.positionFrom(token));
  return value;
}

/** Whether digits with at most a point are here: no exponent and no suffix. */
export function atPlainNumber(cursor: Cursor, ahead: number = 0): boolean {
  const { kind, text } = cursor.peek(ahead);
  return kind === 'number' && !/[^\d.]/.test(text);
}
