import { MAX_DECIMAL_PRECISION } from '../types/data-type';
import { powerOfTen, rescale } from './decimal';
import type { FloatKind } from './float-digits';
import { fitsInBits } from './integers';
import { trimAsJava, trimBlanks } from './trim';

const MOST_LONG_DIGITS = 19;
const DECIMAL_TEXT = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;
const HEX_FLOAT_TEXT = /^([+-]?)0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?p([+-]?\d+)$/i;
/** More digits than this cannot change which float is nearest. */
const MOST_FLOAT_DIGITS = 200;

/** An integer of that many bits. Outside ANSI mode a fraction may follow, and is dropped. */
export function parseInteger(text: string, bits: number, allowsFraction: boolean): bigint | undefined {
  const found = /^([+-]?)(?=.)(\d*)(\.\d*)?$/.exec(trimBlanks(text));
  if (!found || (found[3] ? !allowsFraction : found[2] === '')) return undefined;
  const digits = found[2].replace(/^0+/, '');
  if (digits.length > MOST_LONG_DIGITS) return undefined;
  const value = BigInt(`${found[1]}0${digits}`);
  return fitsInBits(value, bits) ? value : undefined;
}

/** A number as `0.digits * 10 ** wholeDigits`. The digits start with one that is not zero, so zero has none. */
export interface DecimalText {
  readonly isNegative: boolean;
  readonly digits: string;
  readonly wholeDigits: number;
}

/** Java reads the digits of every script. Each script's ten are consecutive, from zero. */
function withAsciiDigits(text: string): string {
  return text.replace(/(?![0-9\u{10000}-\u{10ffff}])\p{Nd}/gu, (digit) => {
    let value = 0;
    while (/\p{Nd}/u.test(String.fromCharCode(digit.charCodeAt(0) - value - 1))) value++;
    return String(value % 10);
  });
}

export function parseDecimalText(text: string): DecimalText | undefined {
  const found = DECIMAL_TEXT.exec(withAsciiDigits(trimAsJava(text)));
  if (!found) return undefined;
  const [, sign, whole, fraction = '', exponent = '0'] = found;
  if (Math.abs(Number(exponent)) >= 2 ** 31) return undefined;
  const digits = (whole + fraction).replace(/^0+/, '');
  const wholeDigits = digits === '' ? 0 : digits.length - fraction.length + Number(exponent);
  return { isNegative: sign === '-', digits, wholeDigits };
}

/** The unscaled value, rounded half up, or undefined if no decimal has that many whole digits. */
export function unscaledOf({ isNegative, digits, wholeDigits }: DecimalText, scale: number): bigint | undefined {
  if (wholeDigits > MAX_DECIMAL_PRECISION) return undefined;
  const kept = Math.max(0, wholeDigits + scale + 1);
  const unscaled = rescale(BigInt(digits.slice(0, kept).padEnd(kept, '0')), 1, 0);
  return isNegative ? -unscaled : unscaled;
}

/** Rounding to a double first goes wrong only if that lands halfway between two floats; then the digits decide. */
function nearestFloat(text: string): number {
  const double = Number(text);
  const [below, above] = [1 - 2 ** -50, 1 + 2 ** -50].map((nudge) => Math.fround(double * nudge));
  const parsed = below === above ? undefined : parseDecimalText(text);
  if (!parsed) return Math.fround(double);
  const digits = parsed.digits.slice(0, MOST_FLOAT_DIGITS).padEnd(MOST_FLOAT_DIGITS, '0');
  const exact = BigInt(digits) << 250n;
  const rounded = BigInt(Math.abs(double) * 2 ** 250) * powerOfTen(MOST_FLOAT_DIGITS - parsed.wholeDigits);
  if (exact === rounded || double !== (below + above) / 2) return Math.fround(double);
  return exact > rounded ? above : below;
}

function parseHexFloat(text: string): number | undefined {
  const found = HEX_FLOAT_TEXT.exec(text);
  if (!found) return undefined;
  const [, sign, whole, fraction = '', exponent] = found;
  const digits = (whole + fraction).replace(/^0+/, '');
  const kept = digits.slice(0, 32);
  const power = Number(exponent) + 4 * (digits.length - kept.length - fraction.length);
  // In two steps, so that neither factor overflows before the product does.
  const half = Math.trunc(power / 2);
  const value = kept === '' ? 0 : Number(BigInt(`0x${kept}`)) * 2 ** half * 2 ** (power - half);
  return sign === '-' ? -value : value;
}

/** Java's forms, which include a `d` or `f` at the end and hexadecimal, and Spark's words for infinity and NaN. */
export function parseFloating(text: string, kind: FloatKind): number | undefined {
  const trimmed = trimAsJava(text);
  if (/^nan$/i.test(trimmed) || /^[+-]NaN$/.test(trimmed)) return NaN;
  if (/^[+-]?inf(inity)?$/i.test(trimmed)) return trimmed.startsWith('-') ? -Infinity : Infinity;
  const number = trimmed.replace(/[df]$/i, '');
  if (DECIMAL_TEXT.test(number)) return kind === 'float' ? nearestFloat(number) : Number(number);
  const hex = parseHexFloat(number);
  return hex !== undefined && kind === 'float' ? Math.fround(hex) : hex;
}
