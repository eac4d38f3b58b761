import { call, sql, text, when } from '../../sql/build';
import { asPhysical } from '../../sql/physical-types';
import type { Sql } from '../../sql/tree';
import { BIGINT } from '../../types/data-type';
import { MICROS_PER_MINUTE } from '../../values/calendar';
import { numberShape } from '../../values/datetime-pattern/current-readers';
import { wordsOf } from '../../values/datetime-pattern/names';
import { offsetShape, offsetStyle, type OffsetStyle } from '../../values/datetime-pattern/offsets';
import { fieldsOf, type Pattern, type PatternField, type PatternToken } from '../../values/datetime-pattern/pattern';
import { escapeSpecifiers, specifierOf } from './patterns';
import { once } from './wall-clock';

/** DuckDB's strptime takes more than Java does, so it sees only text that a regular expression has passed. */
export interface NativeParse {
  /** Text in its usual spelling, on which `local` agrees with Java. */
  isUsual(input: Sql): Sql;
  /** Holds for all text that Java might take. */
  mayMatch(input: Sql): Sql;
  /** NULL if the fields name no real date. */
  local(input: Sql): Sql;
  /** In microseconds, if the pattern ends in an offset. */
  readonly offset?: (input: Sql) => Sql;
}

/** One token: its format for strptime, and regular expressions for its usual spellings and for all of them. */
interface Piece {
  readonly format: string;
  readonly usual: string;
  readonly any: string;
}

/** The last two digits of 1969 to 1999 are years of the next century to Java. */
const LAST_YEAR_MISREAD = 1999;

function literalPiece(literal: string): Piece | undefined {
  // A digit could be taken for part of a number, and strptime has its own rules for blanks other than a space.
  if (/\d|[^\S ]|\0/.test(literal)) return undefined;
  const escaped = literal.replace(/[!-/:-@[-`{-~]/g, '\\$&');
  return { format: escapeSpecifiers(literal), usual: escaped, any: escaped };
}

function fieldPiece(field: PatternField, { dialect }: Pattern): Piece | undefined {
  const { letter, count } = field;
  const isLegacy = dialect === 'legacy';
  if (letter === 'S') {
    if (count > 6 || (isLegacy && count !== 3)) return undefined;
    return { format: '%f', usual: isLegacy ? '\\d{3}' : `\\d{1,${count}}`, any: '\\d+' };
  }
  const format = specifierOf(field);
  if (format === undefined || (isLegacy && format === '%y')) return undefined;
  const words = wordsOf(letter, count)?.join('|');
  if (words) return { format, usual: `(?i:${words})`, any: `(?:${words})` };
  // Earlier years include the year 0 and the days that the legacy calendar lacks.
  if (count === 4) return { format, usual: '(?:1[6-9]|[2-9]\\d)\\d\\d', any: '[+-]?\\d{4,}' };
  return count === 1 ? { format, usual: '\\d\\d?', any: '\\d+' } : { format, usual: '\\d\\d', any: '\\d\\d' };
}

/** Where numbers abut, Java splits the digits as strptime does only if each has a fixed width. */
function splitsAlike(tokens: readonly PatternToken[]): boolean {
  let isAfterYear = false;
  return tokens.every((token, index) => {
    const shape = numberShape(token);
    if (!shape) {
      isAfterYear = false;
      return true;
    }
    if (shape.least === shape.most) return true;
    if (isAfterYear) return false;
    isAfterYear = shape.sign === 'past-width';
    return isAfterYear || !numberShape(tokens.at(index + 1));
  });
}

/** strptime needs each field once, and AM or PM with a 12-hour clock and with nothing else. */
function hasPlainFields(tokens: readonly PatternToken[]): boolean {
  const letters = fieldsOf(tokens).map(({ letter }) => letter);
  const has = (letter: string): boolean => letters.includes(letter);
  return (
    letters.length > 0 && new Set(letters).size === letters.length && has('h') === has('a') && !(has('h') && has('H'))
  );
}

function isSpace(token: PatternToken | undefined): boolean {
  return token?.kind === 'literal' && /^ | $/.test(token.text);
}

/** An offset at the end, such as +05:30, is cut off and read apart: with one, strptime goes through ICU. */
function offsetSuffix(style: OffsetStyle, spaces: number): Piece & { body(input: Sql): Sql; micros(input: Sql): Sql } {
  const hasMinutes = style.minutes === 'always';
  const width = hasMinutes ? 5 + style.separator.length : 3;
  const isZ = (input: Sql): Sql => call('ends_with', input, text('Z'));
  const twoDigits = (input: Sql, from: number): Sql => asPhysical(call('substr', input, -from, 2), BIGINT);
  const digits = `[+-](?:0\\d|1[0-7])${hasMinutes ? `${style.separator}[0-5]\\d` : ''}`;
  return {
    format: '',
    usual: `${' '.repeat(spaces)}(?:${digits}${style.zero === 'Z' ? '|Z' : ''})`,
    any: `${' '.repeat(spaces)}(?:${offsetShape(style)})`,
    body: (input) => call('left', input, when(isZ(input), -1 - spaces).otherwise(-width - spaces)),
    micros(input) {
      const minutes = sql`${twoDigits(input, width - 1)} * 60 + ${hasMinutes ? twoDigits(input, 2) : 0}`;
      const sign = when(sql`substr(${input}, ${-width}, 1) = '-'`, -1).otherwise(1);
      return when(isZ(input), 0).otherwise(sql`${sign} * ${minutes} * ${MICROS_PER_MINUTE}`);
    },
  };
}

function splitOffset({ tokens, dialect }: Pattern): [readonly PatternToken[], ReturnType<typeof offsetSuffix>?] {
  const [beforeLast, last] = [tokens.at(-2), tokens.at(-1)];
  if (last?.kind !== 'field' || !'XxZ'.includes(last.letter)) return [tokens];
  const style = offsetStyle(last, dialect);
  if (style.prefix !== '') return [tokens];
  const spaces = beforeLast?.kind === 'literal' && beforeLast.text === ' ' ? 1 : 0;
  return [tokens.slice(0, -1 - spaces), offsetSuffix(style, spaces)];
}

function withJavaYear(parsed: Sql, format: string): Sql {
  const specifiers: readonly string[] = format.match(/%./g) ?? [];
  if (specifiers.includes('%Y')) return parsed;
  // Without a year strptime takes 1900, and Spark 1970.
  if (!specifiers.includes('%y')) return sql`${parsed} + to_years(70)`;
  return once(parsed, (local) =>
    when(sql`year(${local}) <= ${LAST_YEAR_MISREAD}`, sql`${local} + to_years(100)`).otherwise(local),
  );
}

/** Undefined if only JavaScript can read the pattern. */
export function nativeParse(pattern: Pattern): NativeParse | undefined {
  const [tokens, suffix] = splitOffset(pattern);
  if (!hasPlainFields(tokens) || !splitsAlike(tokens) || isSpace(tokens[0]) || isSpace(tokens.at(-1))) return undefined;
  const pieces: Piece[] = [];
  for (const token of tokens) {
    if (token.kind === 'optional') return undefined;
    const piece = token.kind === 'literal' ? literalPiece(token.text) : fieldPiece(token, pattern);
    if (!piece) return undefined;
    pieces.push(piece);
  }
  const joined = (part: keyof Piece): string =>
    [...pieces, ...(suffix ? [suffix] : [])].map((piece) => piece[part]).join('');
  const format = joined('format');
  // strptime takes all the spaces that it finds for the first of them.
  if (format.includes('  ')) return undefined;
  return {
    isUsual: (input) => call('regexp_full_match', input, text(joined('usual'))),
    mayMatch: (input) =>
      pattern.dialect === 'legacy'
        ? sql`${input} <> ''`
        : call('regexp_full_match', input, text(`(?i)${joined('any')}`)),
    local: (input) => withJavaYear(call('try_strptime', suffix ? suffix.body(input) : input, text(format)), format),
    offset: suffix?.micros,
  };
}
