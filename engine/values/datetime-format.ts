import { civilFromDays, clockFromMicros, daysFromMicros } from './calendar';
import { zeroPadded } from './integers';
import type { Zone } from './zone';
import { instantToLocal } from './zone-offsets';

/** A year outside 0000 to 9999 has a sign. */
export function formatDate(days: number): string {
  const { year, month, day } = civilFromDays(days);
  const sign = year < 0 ? '-' : year > 9999 ? '+' : '';
  return `${sign}${zeroPadded(Math.abs(year), 4)}-${zeroPadded(month, 2)}-${zeroPadded(day, 2)}`;
}

/** The point and digits of a fraction of a second without trailing zeros, or nothing for zero. */
export function formatFraction(micros: number | bigint): string {
  return `.${zeroPadded(micros, 6)}`.replace(/\.?0*$/, '');
}

export function formatClock(local: bigint): string {
  const { hour, minute, second, micro } = clockFromMicros(local);
  const clock = [hour, minute, second].map((part) => zeroPadded(part, 2)).join(':');
  return clock + formatFraction(micro);
}

export function formatTimestampNtz(local: bigint): string {
  return `${formatDate(daysFromMicros(local))} ${formatClock(local)}`;
}

export function formatTimestamp(instant: bigint, zone: Zone): string {
  return formatTimestampNtz(instantToLocal(instant, zone));
}
