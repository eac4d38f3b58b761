import { notImplemented } from '../../../errors/sql-error';
import { checkLimit } from '../../../limits/limit';
import { FORMATTED_PLACES } from '../../../limits/strings';
import { formatDecimal } from '../../../values/decimal';
import { magnitude, zeroPadded } from '../../../values/integers';
import { doubleMagnitude, grouped, isNegativeDouble, leadingPlace, roundedDigits, type Magnitude } from './digits';
import type { Specifier } from './printf-format';

const USUAL_PRECISION = 6;

function signed(digits: string, isNegative: boolean, { flags, width }: Specifier, radixMark: string = ''): string {
  const negative = flags.includes('(') ? '()' : '-';
  const [opening = '', closing = ''] = isNegative ? negative : flags.replace(/[^+ ]/g, '');
  const prefix = opening + radixMark;
  return prefix + digits.padStart(flags.includes('0') ? width - prefix.length - closing.length : 0, '0') + closing;
}

/** Octal and hexadecimal show a negative number in two's complement. */
export function writeInteger(value: bigint, bits: number, specifier: Specifier): string {
  const { conversion, flags } = specifier;
  if (conversion === 'd') {
    return signed(grouped(String(magnitude(value)), flags.includes(',') ? 3 : 0), value < 0n, specifier);
  }
  const [radix, mark] = conversion === 'o' ? [8, '0'] : [16, '0x'];
  return signed(BigInt.asUintN(bits, value).toString(radix), false, specifier, flags.includes('#') ? mark : '');
}

function withPoint(digits: bigint, places: number, flags: string): string {
  const [whole, fraction] = formatDecimal(digits, places).split('.');
  const shown = grouped(whole, flags.includes(',') ? 3 : 0);
  return places > 0 ? `${shown}.${fraction}` : flags.includes('#') ? `${shown}.` : shown;
}

/** The place of the first digit once the number is rounded to one digit and so many more. */
function roundedPlace(number: Magnitude, more: number): number {
  const places = more - leadingPlace(number);
  return leadingPlace({ digits: roundedDigits(number, places, 'up'), exponent: -places });
}

function scientific(number: Magnitude, places: number, flags: string): string {
  const exponent = roundedPlace(number, places);
  const mantissa = withPoint(roundedDigits(number, places - exponent, 'up'), places, flags);
  return `${mantissa}e${exponent < 0 ? '-' : '+'}${zeroPadded(Math.abs(exponent), 2)}`;
}

function hexadecimal(size: number): string {
  const bits = new BigUint64Array(Float64Array.of(size).buffer)[0];
  const biased = Number(bits >> 52n);
  const fraction = BigInt.asUintN(52, bits).toString(16).padStart(13, '0').replace(/0+$/, '') || '0';
  return biased === 0 ? `0.${fraction}p${size === 0 ? 0 : -1022}` : `1.${fraction}p${biased - 1023}`;
}

/** Java rounds the digits that it would print, half up, and not the exact binary value. */
function writeSize(size: number, { conversion, flags, precision = USUAL_PRECISION }: Specifier): string {
  checkLimit(FORMATTED_PLACES, precision);
  const number = doubleMagnitude(size);
  const plain = (places: number): string => withPoint(roundedDigits(number, places, 'up'), places, flags);
  if (conversion === 'f') return plain(precision);
  if (conversion === 'e') return scientific(number, precision, flags);
  const more = Math.max(precision, 1) - 1;
  const place = roundedPlace(number, more);
  return place >= -4 && place <= more ? plain(more - place) : scientific(number, more, flags);
}

export function writeFloating(value: number, specifier: Specifier): string {
  if (Number.isNaN(value)) return 'NaN';
  const [size, isNegative] = [Math.abs(value), isNegativeDouble(value)];
  if (size === Infinity) return signed('Infinity', isNegative, { ...specifier, width: 0 });
  if (specifier.conversion !== 'a') return signed(writeSize(size, specifier), isNegative, specifier);
  if (specifier.precision !== undefined) throw notImplemented('a precision with %a in a format string');
  return signed(hexadecimal(size), isNegative, specifier, '0x');
}
