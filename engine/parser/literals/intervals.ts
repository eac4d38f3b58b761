import { atPosition, SqlError } from '../../errors/sql-error';
import { LEGACY_INTERVALS } from '../../settings/definitions/language';
import type { Settings } from '../../settings/settings';
import { CALENDAR_INTERVAL, DAY_TIME_UNITS, YEAR_MONTH_INTERVAL, YEAR_MONTH_UNITS } from '../../types/data-type';
import { parseCalendarInterval, parseDayTimeInterval, parseYearMonthInterval } from '../../values/interval-parse';
import type { CalendarInterval } from '../../values/value';
import type { Cursor } from '../cursor';
import { atString, parseString } from '../strings';
import type { Literal } from '../syntax/expression';
import { atPlainNumber } from './numbers';

const UNIT = /^(?:YEAR|MONTH|WEEK|DAY|HOUR|MINUTE|(?:MILLI|MICRO|NANO)?SECOND)S?$/;
const RANGE_UNIT = /^(?:YEAR|MONTH|DAY|HOUR|MINUTE|SECOND)$/;
const MICROS_PER_DAY = 86_400_000_000n;

/** Units that no type names, with the field that holds each. */
const FIELD_OF_UNIT: ReadonlyMap<string, string> = new Map([
  ['week', 'day'],
  ['millisecond', 'second'],
  ['microsecond', 'second'],
]);

/** `3 DAYS`, or `'1:30' HOUR TO MINUTE`. */
interface Part {
  readonly amount: string;
  readonly isString: boolean;
  readonly unit: string;
  readonly endUnit?: string;
}

function atPart(cursor: Cursor, ahead: number): boolean {
  const { keyword } = cursor.peek(ahead);
  const amount = keyword === '+' || keyword === '-' ? ahead + 1 : ahead;
  return (atString(cursor, amount) || atPlainNumber(cursor, amount)) && UNIT.test(cursor.peek(amount + 1).keyword);
}

function parsePart(cursor: Cursor): Part {
  const isNegated = cursor.acceptOneOf('+', '-') === '-';
  const isString = atString(cursor);
  const text = isString ? parseString(cursor) : cursor.next().text;
  const negated = text.startsWith('-') ? text.slice(1) : `-${text}`;
  const unit = cursor.next().keyword;
  const part = { amount: isNegated ? negated : text, isString, unit: unit.toLowerCase() };
  if (!RANGE_UNIT.test(unit) || !cursor.accept('TO')) return part;
  if (!RANGE_UNIT.test(cursor.peek().keyword)) throw cursor.unexpected('a unit from YEAR to SECOND');
  return { ...part, endUnit: cursor.next().keyword.toLowerCase() };
}

/** The literal for text such as `1 day 2 hours`, already read as `value`. Its type spans the units that it names. */
export function multiUnitLiteral(text: string, value: CalendarInterval, settings: Settings): Literal {
  if (settings.get(LEGACY_INTERVALS)) return { kind: 'literal', value, type: CALENDAR_INTERVAL };
  const units = (text.toLowerCase().match(/[a-z]+/g) ?? []).map((word) => word.replace(/s$/, ''));
  const fields = new Set(units.map((unit) => FIELD_OF_UNIT.get(unit) ?? unit));
  const yearMonth = YEAR_MONTH_UNITS.filter((unit) => fields.has(unit));
  const dayTime = DAY_TIME_UNITS.filter((unit) => fields.has(unit));
  if (yearMonth.length > 0) {
    if (dayTime.length > 0) {
      throw new SqlError('INVALID_REQUEST', 'One interval cannot have both years or months and smaller units.');
    }
    const [start, end] = [yearMonth[0], yearMonth[yearMonth.length - 1]];
    return { kind: 'literal', value: value.months, type: { kind: 'year_month_interval', start, end } };
  }
  const micros = BigInt(value.days) * MICROS_PER_DAY + value.micros;
  if (BigInt.asIntN(64, micros) !== micros) {
    throw new SqlError(
      'INTERVAL_ARITHMETIC_OVERFLOW.WITHOUT_SUGGESTION',
      'This interval is too long to count in microseconds.',
    );
  }
  const [start, end] = [dayTime[0], dayTime[dayTime.length - 1]];
  return { kind: 'literal', value: micros, type: { kind: 'day_time_interval', start, end } };
}

function rangeLiteral({ amount, isString, unit, endUnit }: Part, settings: Settings): Literal {
  if (!isString) throw new SqlError('INVALID_REQUEST', 'The value of an interval with TO must be a string.');
  const isLegacy = settings.get(LEGACY_INTERVALS);
  if (unit === 'year' && endUnit === 'month') {
    const months = parseYearMonthInterval(amount, YEAR_MONTH_INTERVAL);
    if (isLegacy) return { kind: 'literal', value: { months, days: 0, micros: 0n }, type: CALENDAR_INTERVAL };
    return { kind: 'literal', value: months, type: YEAR_MONTH_INTERVAL };
  }
  const [start, end] = DAY_TIME_UNITS.filter((field) => field === unit || field === endUnit);
  if (start !== unit || end === undefined) {
    const detail = `No interval runs from ${unit} to ${endUnit}.`;
    throw new SqlError('INVALID_INTERVAL_FORMAT.UNSUPPORTED_FROM_TO_EXPRESSION', detail);
  }
  const type = { kind: 'day_time_interval', start, end } as const;
  const micros = parseDayTimeInterval(amount, type);
  if (!isLegacy) return { kind: 'literal', value: micros, type };
  const value = { months: 0, days: Number(micros / MICROS_PER_DAY), micros: micros % MICROS_PER_DAY };
  return { kind: 'literal', value, type: CALENDAR_INTERVAL };
}

function literalOfParts(parts: readonly Part[], settings: Settings): Literal {
  if (parts.some((part) => part.endUnit)) {
    if (parts.length === 1) return rangeLiteral(parts[0], settings);
    throw new SqlError('INVALID_REQUEST', 'An interval with TO can have no other part.');
  }
  const worded = parts.find((part) => /[a-z]/i.test(part.amount));
  if (worded) throw new SqlError('INVALID_REQUEST', `A unit must follow a number, not '${worded.amount}'.`);
  const text = parts.map((part) => `${part.amount} ${part.unit}`).join(' ');
  return multiUnitLiteral(text, parseCalendarInterval(text), settings);
}

/** Whether INTERVAL is here with its units outside the quotes. */
export function atInterval(cursor: Cursor): boolean {
  return cursor.peek().keyword === 'INTERVAL' && atPart(cursor, 1);
}

export function parseInterval(cursor: Cursor): Literal {
  const first = cursor.next();
  const parts: Part[] = [];
  while (atPart(cursor, 0)) parts.push(parsePart(cursor));
  const position = cursor.positionFrom(first);
  return { ...atPosition(position, () => literalOfParts(parts, cursor.settings)), position };
}
