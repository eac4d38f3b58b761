import { civilFromDays, daysFromCivil, isoDayOfWeek, isValidDate, microsFromDays } from '../calendar';
import type { Zone } from '../zone';
import type { Pattern } from './pattern';

/** What has been read so far. Numbers go by their pattern letter, words count from 1, and `S` is in microseconds. */
export interface ParsedFields {
  readonly numbers: Partial<Record<string, number>>;
  zone?: Zone;
  offsetSeconds?: number;
}

export interface ParsedDatetime {
  /** Microseconds on the wall clock. They may be beyond the range of a timestamp. */
  readonly local: bigint;
  /** The zone or the offset that the text names. */
  readonly zone?: Zone;
}

/** Reads from `at` into `fields`, and gives the position after what it read, or FAILED. */
export type Reader = (text: string, at: number, fields: ParsedFields) => number;

export const FAILED = -1;

const LARGEST_OFFSET_SECONDS = 18 * 3600;
const LARGEST_YEAR = 999_999_999;

const RANGES: readonly (readonly [letter: string, least: number, most: number])[] = [
  ['H', 0, 23],
  ['k', 1, 24],
  ['K', 0, 11],
  ['h', 1, 12],
  ['m', 0, 59],
  ['s', 0, 59],
  ['S', 0, 999_999],
];

export function inSequence(readers: readonly Reader[]): Reader {
  return (text, at, fields) =>
    readers.reduce((next, read) => (next === FAILED ? FAILED : read(text, next, fields)), at);
}

/** A field that comes twice must have one value. */
export function setField({ numbers }: ParsedFields, letter: string, value: number, end: number): number {
  if ((numbers[letter] ?? value) !== value) return FAILED;
  numbers[letter] = value;
  return end;
}

/** Takes the first word that matches in any case. */
export function wordReader(letter: string, ...wordLists: (readonly string[])[]): Reader {
  const words = wordLists.flatMap((list) => list.map((word, index) => [word.toLowerCase(), index + 1] as const));
  return (text, at, fields) => {
    const found = words.find(([word]) => text.slice(at, at + word.length).toLowerCase() === word);
    return found ? setField(fields, letter, found[1], at + found[0].length) : FAILED;
  };
}

/** The number of ASCII digits from `at`, up to `most`. */
export function countDigits(text: string, at: number, most: number): number {
  let count = 0;
  while (count < most && text[at + count] >= '0' && text[at + count] <= '9') count++;
  return count;
}

function resolveDays({ G, y, M, d, D, E }: ParsedFields['numbers'], pattern: Pattern): number | undefined {
  if (y !== undefined && (Math.abs(y) > LARGEST_YEAR || (pattern.countsYearsInEra && y < 1))) return undefined;
  const year = y === undefined ? 1970 : G === 1 ? 1 - y : y;
  const date = { year, month: M ?? 1, day: d ?? 1 };
  if (D === undefined && !isValidDate(date)) return undefined;
  const days = D === undefined ? daysFromCivil(date) : daysFromCivil({ year, month: 1, day: 1 }) + D - 1;
  if (D !== undefined) {
    if (D < 1 || D > 366) return undefined;
    const found = civilFromDays(days);
    if (found.year !== year || found.month !== (M ?? found.month) || found.day !== (d ?? found.day)) return undefined;
  }
  return E === undefined || d === undefined || E === isoDayOfWeek(days) ? days : undefined;
}

/** An hour of the half day with no AM or PM is in the morning. */
function resolveHour({ H, k, K, h, a }: ParsedFields['numbers']): number | undefined {
  const ofDay = [H, k && k % 24].filter((hour) => hour !== undefined);
  const ofHalf = [K, h && h % 12].filter((hour) => hour !== undefined);
  const hour = ofDay[0] ?? (ofHalf[0] ?? 0) + (a === 2 ? 12 : 0);
  const agree = ofDay.every((other) => other === hour) && ofHalf.every((other) => other === hour % 12);
  return agree && (a === undefined || a === (hour < 12 ? 1 : 2)) ? hour : undefined;
}

/** Fields that are missing come from the start of 1970. Undefined if any is out of range or they disagree. */
export function resolveFields(fields: ParsedFields, pattern: Pattern): ParsedDatetime | undefined {
  const { numbers, offsetSeconds } = fields;
  if (RANGES.some(([letter, least, most]) => (numbers[letter] ?? least) < least || (numbers[letter] ?? most) > most)) {
    return undefined;
  }
  const [days, hour] = [resolveDays(numbers, pattern), resolveHour(numbers)];
  if (days === undefined || hour === undefined || Math.abs(offsetSeconds ?? 0) > LARGEST_OFFSET_SECONDS)
    return undefined;
  const local = microsFromDays(days, { hour, minute: numbers.m ?? 0, second: numbers.s ?? 0, micro: numbers.S ?? 0 });
  return { local, zone: fields.zone ?? (offsetSeconds === undefined ? undefined : { kind: 'fixed', offsetSeconds }) };
}
