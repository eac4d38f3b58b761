import { javaDigits, type FloatKind } from './float-digits';

/** As Java prints it: plain from 0.001 up to ten million, otherwise like `1.0E10`, and always with a point. */
function formatFloating(value: number, kind: FloatKind): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  const { digits, exponent } = javaDigits(Math.abs(value), kind);
  const sign = value < 0 ? '-' : '';
  const shown = String(digits).replace(/0+$/, '');
  const leading = exponent + String(digits).length - 1;
  if (leading < -3 || leading >= 7) return `${sign}${shown[0]}.${shown.slice(1) || '0'}E${leading}`;
  if (leading < 0) return `${sign}0.${'0'.repeat(-leading - 1)}${shown}`;
  return `${sign}${shown.slice(0, leading + 1).padEnd(leading + 1, '0')}.${shown.slice(leading + 1) || '0'}`;
}

export function formatDouble(value: number): string {
  return formatFloating(value, 'double');
}

export function formatFloat(value: number): string {
  return formatFloating(Math.fround(value), 'float');
}
