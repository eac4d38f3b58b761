import { SqlError } from '../errors/sql-error';
import { MICROS_PER_HOUR, MICROS_PER_MINUTE, MICROS_PER_SECOND } from './calendar';
import { fitsInBits } from './integers';
import { trimBlanks } from './trim';
import type { CalendarInterval } from './value';

type Part = keyof CalendarInterval;

const UNITS: ReadonlyMap<string, readonly [Part, bigint]> = new Map([
  ['year', ['months', 12n]],
  ['month', ['months', 1n]],
  ['week', ['days', 7n]],
  ['day', ['days', 1n]],
  ['hour', ['micros', MICROS_PER_HOUR]],
  ['minute', ['micros', MICROS_PER_MINUTE]],
  ['second', ['micros', MICROS_PER_SECOND]],
  ['millisecond', ['micros', 1000n]],
  ['microsecond', ['micros', 1n]],
]);

const MOST_FRACTION_DIGITS = 9;

type Fail = (subclass: string, problem: string) => never;

function amountOf(number: string, unit: string | undefined, fail: Fail): readonly [Part, bigint] {
  const found = /^([+-]?)(\d*)(?:\.(\d*))?$/.exec(number);
  if (!/^[\d.+-]/.test(number)) fail('UNRECOGNIZED_NUMBER', `'${number}' is not a number`);
  if (!found || !/\d/.test(number)) fail('INVALID_VALUE', `'${number}' is not a number`);
  const [, sign, whole, fraction = ''] = found;
  if (fraction.length > MOST_FRACTION_DIGITS) fail('INVALID_PRECISION', `'${number}' is finer than a nanosecond`);
  if (unit === undefined) fail('MISSING_UNIT', `a unit must follow '${number}'`);
  if (/[1-9]/.test(fraction) && !unit.startsWith('s')) fail('INVALID_FRACTION', 'only seconds can have a fraction');
  const [part, size] = UNITS.get(unit.replace(/s$/, '')) ?? fail('INVALID_UNIT', `'${unit}' is not a unit`);
  if (Number(whole) > 2 ** 63) fail('ARITHMETIC_EXCEPTION', 'it is out of range');
  const amount = BigInt(whole) * size + BigInt(fraction.slice(0, 6).padEnd(6, '0'));
  return [part, sign === '-' ? -amount : amount];
}

/** Numbers with units, such as `interval 1 year -2 days 3.5 seconds`. The first word is optional. */
export function parseCalendarInterval(text: string): CalendarInterval {
  const fail: Fail = (subclass, problem) => {
    throw new SqlError(`INVALID_INTERVAL_FORMAT.${subclass}`, `'${text}' is not an interval: ${problem}.`);
  };
  const words = trimBlanks(text).toLowerCase().split(/\s+/);
  if (words[0] === 'interval') words.shift();
  else if (words[0].startsWith('interval')) fail('INVALID_PREFIX', `it starts with '${words[0]}'`);
  if (!words[0]) fail('INPUT_IS_EMPTY', 'it is empty');
  const totals: Record<Part, bigint> = { months: 0n, days: 0n, micros: 0n };
  for (let next = 0; next < words.length;) {
    let number = words[next++];
    if (number === '+' || number === '-') number += words[next++] ?? fail('MISSING_NUMBER', 'it ends with a sign');
    const [part, amount] = amountOf(number, words[next++], fail);
    totals[part] += amount;
    if (!fitsInBits(totals[part], part === 'micros' ? 64 : 32)) fail('ARITHMETIC_EXCEPTION', 'it is out of range');
  }
  return { months: Number(totals.months), days: Number(totals.days), micros: totals.micros };
}
