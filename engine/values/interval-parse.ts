import { SqlError } from '../errors/sql-error';
import type { DayTimeIntervalType, DayTimeUnit, YearMonthIntervalType } from '../types/data-type';
import { fitsInBits } from './integers';
import { qualifierOf, separatorBefore, UNIT_SIZE, unitsOf } from './interval-units';
import { trimBlanks } from './trim';

export { parseCalendarInterval } from './calendar-interval-parse';

const LITERAL = /^INTERVAL\s+([+-])?'([^']*)'\s+([a-z]+(?:\s+TO\s+[a-z]+)?)$/i;
const MOST_LEADING_DIGITS: Readonly<Record<DayTimeUnit, number>> = { day: 9, hour: 10, minute: 12, second: 13 };

/** The sign and digits of `-1 2:3`, or of `INTERVAL -'1 2:3' DAY TO MINUTE` if its units are the type's. */
function splitSign(text: string, qualifier: string): { sign: bigint; digits: string } {
  const trimmed = trimBlanks(text);
  const literal = LITERAL.exec(trimmed);
  const isLiteral = literal !== null && literal[3].toUpperCase().replace(/\s+/g, ' ') === qualifier;
  const body = isLiteral ? literal[2] : trimmed;
  const isNegative = body.startsWith('-') !== (isLiteral && literal[1] === '-');
  return { sign: isNegative ? -1n : 1n, digits: body.replace(/^[+-]/, '') };
}

function unmatched(subclass: string, text: string, qualifier: string): SqlError {
  return new SqlError(`INVALID_INTERVAL_FORMAT.${subclass}`, `'${text}' is not in the form of INTERVAL ${qualifier}.`);
}

function outOfRange(text: string, qualifier: string): SqlError {
  const detail = `'${text}' is out of range for INTERVAL ${qualifier}.`;
  return new SqlError('INVALID_INTERVAL_FORMAT.INTERVAL_PARSING', detail);
}

/** Months, from text in the form of the type: `1-2` for YEAR TO MONTH. */
export function parseYearMonthInterval(text: string, type: YearMonthIntervalType): number {
  const qualifier = qualifierOf(type);
  const { sign, digits } = splitSign(text, qualifier);
  const found = (type.start === type.end ? /^(\d+)$/ : /^(\d+)-(\d+)$/).exec(digits);
  if (!found) throw unmatched('UNMATCHED_FORMAT_STRING', text, qualifier);
  const extraMonths = Number(found[2] ?? 0);
  const months = Number(sign) * (Number(found[1]) * Number(UNIT_SIZE[type.start]) + extraMonths);
  if (extraMonths > 11 || months !== (months | 0)) throw outOfRange(text, qualifier);
  return months | 0;
}

function dayTimePattern(type: DayTimeIntervalType): RegExp {
  const [first, ...rest] = unitsOf(type);
  const later = rest.map((unit) => `${separatorBefore(unit)}(\\d\\d?)`).join('');
  const fraction = type.end === 'second' ? '(?:\\.(?<fraction>\\d{1,9}))?' : '';
  return new RegExp(`^(\\d{1,${MOST_LEADING_DIGITS[first]}})${later}${fraction}$`);
}

/** Microseconds, from text in the form of the type: `1 2:3:4.5` for DAY TO SECOND. */
export function parseDayTimeInterval(text: string, type: DayTimeIntervalType): bigint {
  const qualifier = qualifierOf(type);
  const { sign, digits } = splitSign(text, qualifier);
  const found = dayTimePattern(type).exec(digits);
  if (!found) throw unmatched('UNMATCHED_FORMAT_STRING_WITH_NOTICE', text, qualifier);
  let micros = BigInt((found.groups?.fraction ?? '').slice(0, 6).padEnd(6, '0'));
  for (const [index, unit] of unitsOf(type).entries()) {
    const amount = BigInt(found[index + 1]);
    if (index > 0 && amount >= (unit === 'hour' ? 24n : 60n)) {
      throw new SqlError('INVALID_REQUEST', `The ${unit} in the interval '${text}' cannot be ${amount}.`);
    }
    micros += amount * UNIT_SIZE[unit];
  }
  if (fitsInBits(sign * micros, 64)) return sign * micros;
  if (type.start === 'second') throw outOfRange(text, qualifier);
  // Spark lets a lone count of days, hours or minutes wrap around.
  if (type.start === type.end) return BigInt.asIntN(64, sign * micros);
  throw new SqlError('INVALID_REQUEST', `'${text}' is out of range for INTERVAL ${qualifier}.`);
}
