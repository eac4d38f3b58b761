import { call, or, sql, when } from '../../sql/build';
import { host } from '../../sql/host';
import { share } from '../../sql/share';
import type { Operand, Sql } from '../../sql/tree';
import { INT } from '../../types/data-type';
import { isNested } from '../../types/predicates';
import { unscaled } from '../arithmetic/decimal-forms';
import { murmur3 } from './murmur3';
import { hashBlob, hashInt, hashLong, toInt, toWord } from './murmur3-sql';
import { LONG_DECIMAL_DIGITS, rowHash, SPARK_SEED } from './value-hash';

/** SQL pays for each word and JavaScript for each value, so long values go to JavaScript. */
const LONGEST_NATIVE_BYTES = 64;
/** Each value nests the SQL about twenty levels deeper. */
const MOST_NATIVE_VALUES = 16;

function hasNativeHash({ type }: Operand): boolean {
  if (type.kind === 'decimal') return type.precision <= LONG_DECIMAL_DIGITS;
  return !isNested(type) && type.kind !== 'calendar_interval';
}

/** Both zeros have the same bits, and so has every NaN. `bits` is the raw pattern. */
function canonicalBits(value: Sql, bits: Sql, nanBits: bigint): Sql {
  return when(sql`${value} = 0`, 0)
    .when(call('isnan', value), nanBits)
    .otherwise(bits);
}

/** NULL for NULL. */
function hashValue(value: Operand, seed: Sql): Sql {
  const ofLong = (long: Sql): Sql => share([long], (shared) => hashLong(shared, seed));
  switch (value.type.kind) {
    case 'string':
      return hashBlob(call('encode', value), seed);
    case 'binary':
      return hashBlob(value, seed);
    case 'float':
      return hashInt(canonicalBits(value, sql`${value}::BIT::INTEGER`, 0x7fc00000n), seed);
    case 'double':
      return ofLong(canonicalBits(value, sql`${value}::BIT::BIGINT`, 0x7ff8000000000000n));
    case 'decimal':
      return ofLong(sql`${unscaled(value)}::BIGINT`);
    case 'date':
      return hashInt(sql`${value} - DATE '1970-01-01'`, seed);
    case 'timestamp':
    case 'timestamp_ntz':
      return ofLong(call('epoch_us', value));
    case 'bigint':
    case 'time':
    case 'day_time_interval':
      return ofLong(value);
    default:
      return hashInt(value, seed);
  }
}

function isTooLong(value: Operand): Sql[] {
  if (value.type.kind === 'string') return [sql`strlen(${value}) > ${LONGEST_NATIVE_BYTES}`];
  return value.type.kind === 'binary' ? [sql`octet_length(${value}) > ${LONGEST_NATIVE_BYTES}`] : [];
}

/** Spark's `hash` of these values, as an INT that is never NULL. It names each value several times. */
export function lowerHash(values: readonly Operand[]): Sql {
  const isConstant = values.every((value) => value.constant !== undefined);
  const types = values.map((value) => value.type);
  const hosted = host(INT, values, rowHash(murmur3, SPARK_SEED, types, isConstant), { takesNulls: true });
  if (isConstant || values.length > MOST_NATIVE_VALUES || !values.every(hasNativeHash)) return hosted;

  const chain = (earlier: Sql, next: Operand): Sql =>
    share([earlier, next], (seed, value) => call('coalesce', hashValue(value, seed), seed));
  const native = toInt(values.reduce(chain, toWord(SPARK_SEED)));
  const tooLong = values.flatMap(isTooLong);
  return tooLong.length === 0 ? native : when(or(...tooLong), hosted).otherwise(native);
}
