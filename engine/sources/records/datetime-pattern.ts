import { notImplemented } from '../../errors/sql-error';
import { daysFromCivil, isValidDate, microsFromDays } from '../../values/calendar';
import { findZone, type Zone } from '../../values/zone';

const MONTHS = 'January February March April May June July August September October November December'.split(' ');

type Unit =
  | 'year'
  | 'shortYear'
  | 'month'
  | 'monthName'
  | 'day'
  | 'hour'
  | 'clockHour'
  | 'half'
  | 'minute'
  | 'second'
  | 'fraction'
  | 'zone';

/** A run of one pattern letter: what it stands for, the text that it reads, and DuckDB's specifier for writing it. */
interface Letters {
  readonly unit: Unit;
  readonly reads: string;
  readonly writes?: string;
}

function oneOrTwoDigits(letter: string, unit: Unit, specifier: string): [string, Letters][] {
  return [
    [letter, { unit, reads: '\\d{1,2}', writes: `%-${specifier}` }],
    [letter + letter, { unit, reads: '\\d\\d', writes: `%${specifier}` }],
  ];
}

const LETTERS = new Map<string, Letters>([
  ['yyyy', { unit: 'year', reads: '\\d{4}', writes: '%Y' }],
  ['yy', { unit: 'shortYear', reads: '\\d\\d', writes: '%y' }],
  ['MMM', { unit: 'monthName', reads: MONTHS.map((month) => month.slice(0, 3)).join('|'), writes: '%b' }],
  ['MMMM', { unit: 'monthName', reads: MONTHS.join('|'), writes: '%B' }],
  ...oneOrTwoDigits('M', 'month', 'm'),
  ...oneOrTwoDigits('d', 'day', 'd'),
  ...oneOrTwoDigits('H', 'hour', 'H'),
  ...oneOrTwoDigits('h', 'clockHour', 'I'),
  ...oneOrTwoDigits('m', 'minute', 'M'),
  ...oneOrTwoDigits('s', 'second', 'S'),
  ['a', { unit: 'half', reads: 'AM|PM', writes: '%p' }],
  ...Array.from({ length: 9 }, (_, index): [string, Letters] => [
    'S'.repeat(index + 1),
    { unit: 'fraction', reads: `\\d{1,${index + 1}}`, writes: { 2: '%g', 5: '%f' }[index] },
  ]),
  ['XXX', { unit: 'zone', reads: 'Z|[+-]\\d\\d:\\d\\d' }],
  ['X', { unit: 'zone', reads: 'Z|[+-]\\d\\d(?:\\d\\d)?' }],
  ['Z', { unit: 'zone', reads: '[+-]\\d{4}' }],
]);

export type PatternPart = Letters | { readonly literal: string } | '[' | ']';

/** The parts of a `dateFormat` or a `timestampFormat`. Letters that files seldom use are refused. */
export function patternParts(pattern: string): PatternPart[] {
  const tokens = pattern.match(/([A-Za-z])\1*|'(?:[^']|'')*'|./gs) ?? [];
  let depth = 0;
  const parts = tokens.map((token): PatternPart => {
    if (token === '[' || (token === ']' && depth > 0)) {
      depth += token === '[' ? 1 : -1;
      return token;
    }
    if (token.length > 1 && token.startsWith("'")) return { literal: token.slice(1, -1).replaceAll("''", "'") || "'" };
    if (!/^[A-Za-z'\]{}#]/.test(token)) return { literal: token };
    const letters = LETTERS.get(token);
    if (!letters) throw notImplemented(`'${token}' in the date or timestamp format '${pattern}' of a file`);
    return letters;
  });
  const units = parts.flatMap((part) => (typeof part === 'object' && 'unit' in part ? part.unit : []));
  if (new Set(units).size < units.length) throw notImplemented(`a repeated field in the format '${pattern}' of a file`);
  return [...parts, ...Array<']'>(depth).fill(']')];
}

export interface ParsedDatetime {
  /** Microseconds on the wall clock. */
  readonly local: bigint;
  readonly zone?: Zone;
}

function regexOf(part: PatternPart): string {
  if (typeof part === 'string') return part === '[' ? '(?:' : ')?';
  return 'literal' in part ? part.literal.replace(/\W/g, '\\$&') : `(?<${part.unit}>${part.reads})`;
}

function assemble(found: Partial<Record<Unit, string>>): ParsedDatetime | undefined {
  const { shortYear, monthName, clockHour, half, fraction = '' } = found;
  const namedMonth =
    monthName && 1 + MONTHS.findIndex((month) => month.toLowerCase().startsWith(monthName.toLowerCase()));
  const date = {
    year: shortYear ? 2000 + Number(shortYear) : Number(found.year ?? 1970),
    month: namedMonth || Number(found.month ?? 1),
    day: Number(found.day ?? 1),
  };
  const isAfternoon = half?.toUpperCase() === 'PM';
  const hour = Number(found.hour ?? (Number(clockHour ?? 0) % 12) + (isAfternoon ? 12 : 0));
  const [minute, second] = [Number(found.minute ?? 0), Number(found.second ?? 0)];
  if (clockHour && (Number(clockHour) < 1 || Number(clockHour) > 12)) return undefined;
  if (!isValidDate(date) || hour > 23 || minute > 59 || second > 59 || (half && isAfternoon !== hour >= 12))
    return undefined;
  const zone = found.zone === undefined ? undefined : findZone(found.zone.toUpperCase());
  if (found.zone && !zone) return undefined;
  const micro = Number(fraction.slice(0, 6).padEnd(6, '0'));
  return { local: microsFromDays(daysFromCivil(date), { hour, minute, second, micro }), zone };
}

export function patternParser(pattern: string): (text: string) => ParsedDatetime | undefined {
  const regex = new RegExp(`^${patternParts(pattern).map(regexOf).join('')}$`, 'i');
  return (text) => {
    const found = regex.exec(text);
    return found ? assemble(found.groups ?? {}) : undefined;
  };
}
