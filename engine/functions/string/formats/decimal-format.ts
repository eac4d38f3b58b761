import { SqlError } from '../../../errors/sql-error';
import { grouped, leadingPlace, roundedDigits, type Magnitude } from './digits';

type Affixes = readonly [prefix: string, suffix: string];

/** A pattern of Java's `DecimalFormat`, in the United States' locale. */
export interface DecimalFormat {
  readonly positive: Affixes;
  readonly negative: Affixes;
  /** 100 for a percentage. */
  readonly multiplier: number;
  readonly groupSize: number;
  readonly wholeDigits: readonly [least: number, most: number];
  readonly fractionDigits: readonly [least: number, most: number];
  readonly alwaysShowsPoint: boolean;
  /** 0 if the number is written without an exponent. */
  readonly exponentDigits: number;
}

/** Splits one side of a pattern. Java counts digit characters in the suffix as part of the number. */
function readSide(side: string): { affixes: Affixes; number: string; multiplier: number } {
  const affixes = ['', ''];
  let [number, multiplier] = ['', 1];
  for (const [token] of side.matchAll(/'[^']*'|[#0,.]+(?:E0*)?|¤¤|./gs)) {
    if (/^[#0,.]/.test(token)) number += token;
    else if (token.startsWith("'")) affixes[number ? 1 : 0] += token.slice(1, -1) || "'";
    else affixes[number ? 1 : 0] += token === '¤' ? '$' : token === '¤¤' ? 'USD' : token;
    if (token === '%' || token === '‰') multiplier = multiplier > 1 ? NaN : token === '%' ? 100 : 1000;
    if (token === "'" || token === ';') multiplier = NaN;
  }
  return { affixes: [affixes[0], affixes[1]], number, multiplier };
}

function countOf(digits: string, kind: RegExp): number {
  return digits.match(kind)?.length ?? 0;
}

export function parseDecimalFormat(pattern: string): DecimalFormat {
  const [, positiveSide, negativeSide = ''] = /^((?:'[^']*'|[^;])*)(?:;(.*))?$/s.exec(pattern) ?? [];
  const { affixes: positive, number, multiplier } = readSide(positiveSide);
  const negative = readSide(negativeSide).affixes;
  // With no 0 at all, the # next to the point is one.
  const spelled = /^[^0E]*(E|$)/.test(number)
    ? number.replace(/#(,*\.)|^\.#/, (_, point) => (point ? `0${point}` : '.0'))
    : number;
  const found = /^([#,]*[0,]*)(?<!,)(?:(\.)(0*#*))?(?:E(0+))?$/.exec(spelled);
  if (!found || Number.isNaN(multiplier) || /0.*\.0*#+0|^\.?E/.test(spelled)) {
    throw new SqlError('INVALID_REQUEST', `'${pattern}' is not a valid number pattern.`);
  }
  const [, whole, point, fraction = '', exponent = ''] = found;
  const hasOwnNegative = negativeSide !== '' && (negative[0] !== positive[0] || negative[1] !== positive[1]);
  return {
    positive,
    negative: hasOwnNegative ? negative : [`-${positive[0]}`, positive[1]],
    multiplier,
    groupSize: whole.includes(',') ? whole.length - whole.lastIndexOf(',') - 1 : 0,
    wholeDigits: [countOf(whole, /0/g), countOf(whole, /[0#]/g)],
    fractionDigits: [countOf(fraction, /0/g), fraction.length],
    alwaysShowsPoint: point === '.' && (whole === '' || fraction === ''),
    exponentDigits: exponent.length,
  };
}

function withFraction(whole: string, fraction: string, least: number, format: DecimalFormat): string {
  const shown = fraction.replace(/(?<!0)0+$/, '').padEnd(least, '0');
  return shown || format.alwaysShowsPoint ? `${whole}.${shown}` : whole;
}

function writePlain(number: Magnitude, format: DecimalFormat): string {
  const [leastFraction, places] = format.fractionDigits;
  const rounded = roundedDigits(number, places, 'even');
  const digits = (rounded === 0n ? '' : String(rounded)).padStart(places + format.wholeDigits[0], '0');
  const whole = grouped(digits.slice(0, digits.length - places), format.groupSize);
  const fraction = digits.slice(digits.length - places);
  return withFraction(whole || (rounded === 0n && leastFraction === 0 ? '0' : ''), fraction, leastFraction, format);
}

/** With optional whole digits, as in `##0.0E0`, the exponent is a multiple of their number. */
function writeScientific(number: Magnitude, format: DecimalFormat): string {
  const [[leastWhole, mostWhole], [leastFraction, mostFraction]] = [format.wholeDigits, format.fractionDigits];
  const places = mostWhole + mostFraction - 1 - leadingPlace(number);
  const rounded = roundedDigits(number, places, 'even');
  const place = leadingPlace({ digits: rounded, exponent: -places });
  const isStepped = mostWhole > 1 && mostWhole > leastWhole;
  const exponent = isStepped ? Math.floor(place / mostWhole) * mostWhole : place + 1 - leastWhole;
  const wholeCount = place + 1 - exponent;
  const digits = String(rounded).padEnd(wholeCount, '0');
  const least = leastWhole + leastFraction - wholeCount;
  const mantissa = withFraction(digits.slice(0, wholeCount), digits.slice(wholeCount), least, format);
  const shown = rounded === 0n ? 0 : exponent;
  return `${mantissa}E${shown < 0 ? '-' : ''}${String(Math.abs(shown)).padStart(format.exponentDigits, '0')}`;
}

/** `number` has been multiplied already, and is undefined for an infinity. */
export function writeDecimalFormat(number: Magnitude | undefined, isNegative: boolean, format: DecimalFormat): string {
  const [prefix, suffix] = isNegative ? format.negative : format.positive;
  const write = format.exponentDigits > 0 ? writeScientific : writePlain;
  return prefix + (number ? write(number, format) : '∞') + suffix;
}
