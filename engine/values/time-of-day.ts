import { MICROS_PER_SECOND } from './calendar';
import { formatClock } from './datetime-format';
import { trimBlanks } from './trim';

export const NANOS_PER_MICRO = 1000n;

const TIME_TEXT = /^T?(\d{1,2}):(\d{1,2})(?::(\d{1,2})(?:\.(\d*))?)?(?: *([AaPp])[Mm])?$/;

/** Nanoseconds from midnight. Digits past the microsecond are dropped. */
export function parseTime(text: string): bigint | undefined {
  const match = TIME_TEXT.exec(trimBlanks(text));
  if (!match) return undefined;
  const [written, minute, second] = match.slice(1, 4).map((digits: string | undefined) => Number(digits ?? 0));
  const [fraction = '', half]: readonly (string | undefined)[] = match.slice(4);
  if (minute > 59 || second > 59 || (half ? written < 1 || written > 12 : written > 23)) return undefined;
  const hour = half ? (written % 12) + (half.toUpperCase() === 'P' ? 12 : 0) : written;
  const micros = BigInt(fraction.slice(0, 6).padEnd(6, '0'));
  return (BigInt((hour * 60 + minute) * 60 + second) * MICROS_PER_SECOND + micros) * NANOS_PER_MICRO;
}

export function formatTime(nanos: bigint): string {
  return formatClock(nanos / NANOS_PER_MICRO);
}
