import { zeroPadded } from '../integers';
import type { Dialect, PatternField } from './pattern';

/** How one of the letters X, x, Z and O spells an offset from UTC. */
export interface OffsetStyle {
  readonly prefix: '' | 'GMT';
  readonly hourDigits: 1 | 2;
  readonly separator: '' | ':';
  readonly minutes: 'always' | 'unless-zero' | 'never';
  /** Seconds are written only if they are not zero. */
  readonly hasSeconds: boolean;
  /** What stands for UTC in place of digits. */
  readonly zero?: string;
}

const ISO: OffsetStyle = { prefix: '', hourDigits: 2, separator: ':', minutes: 'always', hasSeconds: true, zero: 'Z' };
const GMT: OffsetStyle = { ...ISO, prefix: 'GMT', zero: 'GMT' };

export const ZONE_ID_OFFSET: OffsetStyle = ISO;

export function offsetStyle({ letter, count }: PatternField, dialect: Dialect): OffsetStyle {
  if (letter === 'O') return count === 1 ? { ...GMT, hourDigits: 1, minutes: 'unless-zero' } : GMT;
  if (letter === 'Z') {
    if (count <= 3 || dialect === 'legacy') return { ...ISO, separator: '', hasSeconds: false, zero: undefined };
    return count === 4 ? GMT : ISO;
  }
  return {
    ...ISO,
    separator: count === 3 || count === 5 ? ':' : '',
    minutes: count > 1 ? 'always' : dialect === 'legacy' ? 'never' : 'unless-zero',
    hasSeconds: count > 3,
    zero: letter === 'X' ? 'Z' : undefined,
  };
}

export function formatOffset(offsetSeconds: number, style: OffsetStyle): string {
  const size = Math.abs(offsetSeconds);
  const [hours, minutes] = [Math.floor(size / 3600), Math.floor(size / 60) % 60];
  const seconds = style.hasSeconds ? size % 60 : 0;
  const isZero = hours + minutes + seconds === 0;
  if (isZero && style.zero !== undefined) return style.zero;
  const parts = [zeroPadded(hours, style.hourDigits)];
  if (style.minutes === 'always' || (style.minutes === 'unless-zero' && minutes + seconds > 0)) {
    parts.push(zeroPadded(minutes, 2));
  }
  if (seconds > 0) parts.push(zeroPadded(seconds, 2));
  return `${style.prefix}${offsetSeconds < 0 && !isZero ? '-' : '+'}${parts.join(style.separator)}`;
}

/** The source of a regular expression whose groups are the sign, the hours, the minutes and the seconds. */
export function offsetShape({ prefix, hourDigits, separator, minutes, hasSeconds, zero }: OffsetStyle): string {
  const sixtieths = `${separator}([0-5]\\d)`;
  const rest = `(?:${sixtieths}${hasSeconds ? `(?:${sixtieths})?` : ''})${minutes === 'always' ? '' : '?'}`;
  const digits = `${prefix}([+-])(\\d{${hourDigits},2})${minutes === 'never' ? '' : rest}`;
  return zero === undefined ? digits : `${digits}|${zero}`;
}

/** The seconds in a match of `offsetShape`. */
export function offsetOf([, sign, hours = '0', minutes = '0', seconds = '0']: readonly (string | undefined)[]): number {
  const size = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
  return sign === '-' ? 0 - size : size;
}
