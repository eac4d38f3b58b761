import { formatDecimal } from '../../../values/decimal';
import { magnitude } from '../../../values/integers';
import type { Picture } from './picture';

/** A blank goes before a sign or a bracket, so that it stays next to the number. */
function withBlank(written: string): string {
  return written.replace(/[<+-]*$/, ' $&');
}

/** A closing sign goes before any trailing blanks. */
function withSign(written: string, sign: string): string {
  const shown = written.trimEnd();
  return shown + sign + written.slice(shown.length);
}

function withWholePart(prefix: string, digits: string, groups: readonly string[]): string {
  let written = prefix;
  let used = 0;
  for (const group of groups) {
    if (used > 0) written = /\d$/.test(written) ? `${written},` : withBlank(written);
    for (const digit of digits.slice(used, (used += group.length))) {
      if (digit !== ' ') written += digit;
      else written = group.startsWith('0') ? `${written}0` : withBlank(written);
    }
  }
  return written;
}

function signOf(kind: Picture['leadingSign'], isNegative: boolean): string {
  if (kind === '') return '';
  return isNegative ? '-' : kind === 'S' ? '+' : ' ';
}

/** Spark never rounds here: a number with too many digits on either side becomes a row of #. */
export function writePicture(unscaled: bigint, valueScale: number, picture: Picture): string {
  const { leadingSign, hasCurrency, groups, hasPoint, scale, precision, trailingSign } = picture;
  const isNegative = unscaled < 0n;
  const [before, after = ''] = formatDecimal(magnitude(unscaled), valueScale).split('.');
  const [whole, fraction] = [before.replace(/^0/, ''), after.replace(/0+$/, '')];
  const fits = whole.length <= precision - scale && fraction.length <= scale;
  const prefix = (isNegative && trailingSign === 'PR' ? '<' : '') + signOf(leadingSign, isNegative);
  const digits = (fits ? whole : '').padStart(precision - scale, fits ? ' ' : '#');
  let written = withWholePart(prefix + (hasCurrency ? '$' : ''), digits, groups);
  if (hasPoint) {
    const decimals = fits ? fraction.padEnd(scale, '0') : '#'.repeat(scale);
    written = written.replace(/ $/, '0') + (scale > 0 ? `.${decimals}` : ' ');
  }
  if (trailingSign === 'PR') return isNegative ? withSign(written, '>') : `${written}  `;
  const sign = signOf(trailingSign, isNegative);
  return sign.trim() ? withSign(written, sign) : written + sign;
}
