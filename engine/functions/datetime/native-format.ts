import { call, clause, list, sql, text } from '../../sql/build';
import { asPhysical } from '../../sql/physical-types';
import type { Sql } from '../../sql/tree';
import { STRING } from '../../types/data-type';
import { daysFromCivil, MICROS_PER_SECOND, microsFromDays } from '../../values/calendar';
import { formatZoneField } from '../../values/datetime-pattern/format';
import { wordsOf } from '../../values/datetime-pattern/names';
import { formatOffset, offsetStyle } from '../../values/datetime-pattern/offsets';
import { isZoneField, type Pattern, type PatternField, type PatternToken } from '../../values/datetime-pattern/pattern';
import type { Zone } from '../../values/zone';
import { offsetAtInstant } from '../../values/zone-offsets';
import { escapeSpecifiers, specifierOf } from './patterns';
import { microsOf } from './wall-clock';

/** A value to format. `local` may be a DATE if the pattern has only date fields. */
export interface Formatted {
  readonly local: Sql;
  readonly instant: Sql;
}

export interface NamedZone {
  readonly zone: Zone;
  readonly zoneName: string;
}

/** Part of a format for strftime, or an expression of its own. */
type Piece = string | ((value: Formatted) => Sql);

const SAMPLED_YEARS: readonly number[] = [1970, 1985, 2000, 2010, 2018, 2030];

function digits(width: number, number: (local: Sql) => Sql): Piece {
  return ({ local }) => {
    const plain = asPhysical(number(local), STRING);
    return width === 1 ? plain : call('lpad', plain, width, text('0'));
  };
}

function fraction(count: number): Piece {
  if (count === 3) return '%g';
  if (count >= 6) return '%f'.padEnd(count - 4, '0');
  return digits(count, (local) => sql`microsecond(${local}) % ${MICROS_PER_SECOND} // ${10 ** (6 - count)}`);
}

/** A region has few offsets, so each is spelled once. Any that the samples miss gives NULL. */
function regionOffset(field: PatternField, pattern: Pattern, zone: Zone): Piece {
  const samples = SAMPLED_YEARS.flatMap((year) => [1, 7].map((month) => daysFromCivil({ year, month, day: 15 })));
  const offsets = new Set(samples.map((days) => offsetAtInstant(microsFromDays(days), zone)));
  const branches = [...offsets].map((offset) => {
    const spelled = formatOffset(offset, offsetStyle(field, pattern.dialect));
    return clause`WHEN ${BigInt(offset) * MICROS_PER_SECOND} THEN ${text(spelled)}`;
  });
  return ({ local, instant }) => clause`CASE ${microsOf(local)} - ${microsOf(instant)} ${list(branches, ' ')} END`;
}

function zonePiece(field: PatternField, pattern: Pattern, { zone, zoneName }: NamedZone): Piece | undefined {
  if (zone.kind === 'fixed' || field.letter === 'V') {
    return escapeSpecifiers(formatZoneField(field, { instant: 0n, zone, zoneName }, pattern));
  }
  return 'zv'.includes(field.letter) ? undefined : regionOffset(field, pattern, zone);
}

function fieldPiece({ letter, count }: PatternField, { dialect }: Pattern): Piece | undefined {
  if (letter === 'E') return count < 4 ? '%a' : '%A';
  if (letter === 'y' && count === 1) return digits(1, (local) => call('year', local));
  if (letter === 'D' && count !== 2) return count === 1 ? '%-j' : count === 3 ? '%j' : undefined;
  if (dialect === 'legacy') return letter === 'S' && count === 3 ? fraction(count) : undefined;
  switch (letter) {
    case 'S':
      return fraction(count);
    case 'k':
      return digits(count, (local) => sql`(hour(${local}) + 23) % 24 + 1`);
    case 'K':
      return digits(count, (local) => sql`hour(${local}) % 12`);
    case 'Q': {
      const words = wordsOf(letter, count);
      if (!words) return digits(count, (local) => call('quarter', local));
      return ({ local }) => sql`[${list(words.map(text))}][quarter(${local})]`;
    }
    default:
      return undefined;
  }
}

function piecesOf(tokens: readonly PatternToken[], pattern: Pattern, zone: NamedZone): (Piece | undefined)[] {
  return tokens.flatMap((token) => {
    if (token.kind === 'literal') return escapeSpecifiers(token.text);
    if (token.kind === 'optional') return piecesOf(token.tokens, pattern, zone);
    return [isZoneField(token) ? zonePiece(token, pattern, zone) : (specifierOf(token) ?? fieldPiece(token, pattern))];
  });
}

export interface NativeFormat {
  /** Whether it is one call of strftime, which reads `local` once and never gives NULL for a value. */
  readonly isOneCall: boolean;
  /** Right for the years 1583 to 9999. It may give NULL for a value, which JavaScript must then format. */
  build(value: Formatted): Sql;
}

/** Undefined if the pattern has a field that only JavaScript formats. */
export function nativeFormat(pattern: Pattern, zone: NamedZone): NativeFormat | undefined {
  const pieces: Piece[] = [];
  for (const piece of piecesOf(pattern.tokens, pattern, zone)) {
    if (piece === undefined) return undefined;
    const last = pieces.at(-1);
    if (typeof piece === 'string' && typeof last === 'string') pieces[pieces.length - 1] = last + piece;
    else pieces.push(piece);
  }
  if (pieces.length === 0) return undefined;
  const spell = (piece: Piece, value: Formatted): Sql =>
    typeof piece === 'string' ? call('strftime', value.local, text(piece)) : piece(value);
  return {
    isOneCall: pieces.length === 1 && typeof pieces[0] === 'string',
    build: (value) =>
      sql`${list(
        pieces.map((piece) => spell(piece, value)),
        ' || ',
      )}`,
  };
}
