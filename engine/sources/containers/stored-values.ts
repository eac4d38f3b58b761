// How Avro and Hive's binary rows hold strings, decimals and dates.
import { isUtf8 } from 'node:buffer';
import { notImplemented } from '../../errors/sql-error';
import type { DecimalType } from '../../types/data-type';
import { daysFromCivil, microsFromDays } from '../../values/calendar';
import { fitsPrecision, rescale } from '../../values/decimal';
import { Damage } from './byte-source';

const FIRST_GREGORIAN_DAY = daysFromCivil({ year: 1582, month: 10, day: 15 });
const START_OF_1900 = microsFromDays(daysFromCivil({ year: 1900, month: 1, day: 1 }));

export function utf8Text(bytes: Buffer): string {
  const text = bytes.toString();
  if (text.includes('\ufffd') && !isUtf8(bytes)) throw new Damage('it holds text that is not valid UTF-8');
  return text;
}

/** Two's complement, most significant byte first. */
export function integerOfBytes(bytes: Buffer): bigint {
  return bytes.length === 0 ? 0n : BigInt.asIntN(bytes.length * 8, BigInt(`0x${bytes.toString('hex')}`));
}

export function bytesOfInteger(value: bigint, length: number = bytesNeeded(value)): Buffer {
  const digits = BigInt.asUintN(length * 8, value).toString(16);
  return Buffer.from(digits.padStart(length * 2, '0'), 'hex');
}

export function bytesNeeded(value: bigint): number {
  return ((value < 0n ? ~value : value).toString(2).length >> 3) + 1;
}

/** NULL if it does not fit. */
export function fitDecimal(unscaled: bigint, scale: number, type: DecimalType): bigint | null {
  const value = scale === type.scale ? unscaled : rescale(unscaled, scale, type.scale);
  return fitsPrecision(value, type.precision) ? value : null;
}

/** Hive and Spark 2 count in the Julian calendar and Java's old zone rules, which agree with ours only after these days. */
export function checkModern<Moment extends number | bigint>(daysOrMicros: Moment): Moment {
  if (daysOrMicros >= (typeof daysOrMicros === 'number' ? FIRST_GREGORIAN_DAY : START_OF_1900)) return daysOrMicros;
  throw notImplemented('dates before 1582-10-15 or timestamps before 1900 in files with the legacy calendar');
}
