import { call, sql } from '../sql/build';
import { INTEGRAL_BITS } from '../types/predicates';
import type { Conversion } from './conversion';
import type { IntegralType } from './to-integral';

/** The bytes of the integer, the most significant first. */
export const integralToBinary: Conversion<IntegralType> = {
  compute(value, { from }) {
    const bytes = Buffer.alloc(8);
    bytes.writeBigInt64BE(BigInt(value as number | bigint));
    return bytes.subarray(8 - INTEGRAL_BITS[from.kind] / 8);
  },
  lower(value, { from }) {
    const hex = sql`lpad(to_hex(CAST(${value} AS BIGINT)), 16, '0')`;
    return call('from_hex', call('right', hex, INTEGRAL_BITS[from.kind] / 4));
  },
};
