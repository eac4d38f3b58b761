import type { DataType } from '../../types/data-type';
import type { CalendarInterval, Value } from '../../values/value';

/** A hash of bytes, whose result can seed the next one. */
export type ByteHash<Seed> = (bytes: Uint8Array, seed: Seed) => Seed;

export const SPARK_SEED = 42;

/** Spark hashes a decimal of up to this many digits as a long, and a wider one as bytes. */
export const LONG_DECIMAL_DIGITS = 18;

const scratch = Buffer.alloc(8);
const firstWord = scratch.subarray(0, 4);

function intBytes(value: number): Uint8Array {
  scratch.writeInt32LE(value);
  return firstWord;
}

function longBytes(value: bigint): Uint8Array {
  scratch.writeBigInt64LE(value);
  return scratch;
}

/** Both zeros hash alike, and so does every NaN. */
function floatBytes(value: number): Uint8Array {
  if (Number.isNaN(value)) return intBytes(0x7fc00000);
  scratch.writeFloatLE(value + 0);
  return firstWord;
}

function doubleBytes(value: number): Uint8Array {
  if (Number.isNaN(value)) return longBytes(0x7ff8000000000000n);
  scratch.writeDoubleLE(value + 0);
  return scratch;
}

/** The shortest big-endian two's complement form. */
function bigIntegerBytes(value: bigint): Uint8Array {
  const magnitude = value < 0n ? ~value : value;
  const length = Math.floor(magnitude.toString(2).length / 8) + 1;
  const digits = BigInt.asUintN(8 * length, value).toString(16);
  return Buffer.from(digits.padStart(2 * length, '0'), 'hex');
}

/** Valid until the next call. */
function bytesOf(value: NonNullable<Value>, type: DataType): Uint8Array {
  if (type.kind === 'float') return floatBytes(value as number);
  if (type.kind === 'double') return doubleBytes(value as number);
  if (type.kind === 'decimal' && type.precision > LONG_DECIMAL_DIGITS) return bigIntegerBytes(value as bigint);
  if (typeof value === 'string') return Buffer.from(value);
  if (typeof value === 'bigint') return longBytes(value);
  return value instanceof Uint8Array ? value : intBytes(Number(value));
}

/**
 * Hashes a row as Spark does: each leaf seeds the next, and NULL leaves the seed as it is. Spark counts the days of a
 * calendar interval when it folds a constant, but not in the code that it generates for columns.
 */
export function rowHash<Seed>(
  hashBytes: ByteHash<Seed>,
  firstSeed: Seed,
  types: readonly DataType[],
  isConstant: boolean,
): (...row: Value[]) => Seed {
  const hashAll = (values: Value, typeAt: (index: number) => DataType, seed: Seed): Seed =>
    (values as readonly Value[]).reduce((hash: Seed, value, index) => hashOne(value, typeAt(index), hash), seed);

  function hashOne(value: Value, type: DataType, seed: Seed): Seed {
    if (value === null) return seed;
    switch (type.kind) {
      case 'array':
        return hashAll(value, () => type.element, seed);
      case 'map':
        return hashAll((value as readonly Value[][]).flat(), (index) => (index % 2 ? type.value : type.key), seed);
      case 'struct':
        return hashAll(value, (index) => type.fields[index].type, seed);
      case 'calendar_interval': {
        const { months, days, micros } = value as CalendarInterval;
        const ofMicros = hashBytes(longBytes(micros), seed);
        const ofDays = isConstant ? hashBytes(intBytes(days), ofMicros) : ofMicros;
        return hashBytes(intBytes(months), ofDays);
      }
      default:
        return hashBytes(bytesOf(value, type), seed);
    }
  }

  return (...row) => hashAll(row, (index) => types[index], firstSeed);
}
