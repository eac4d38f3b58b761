/** Exact distinct counts: a number's bucket picks a bitmap, and its position picks a bit in it. */
import { typeClass } from '../../coercion/expected-type';
import { call, sql, text, when } from '../../sql/build';
import { raise } from '../../sql/raise';
import type { Sql } from '../../sql/tree';
import { BIGINT, BINARY } from '../../types/data-type';
import { aggregate, type AggregateForm } from '../framework/aggregate';
import { scalar } from '../framework/scalar';

const BITMAP_BYTES = 4096;
const BITMAP_BITS = 8 * BITMAP_BYTES;

/** Spark casts nothing to a bitmap, not even NULL. */
const BITMAP = typeClass('BINARY', (type) => type.kind === 'binary', undefined);

function filledWith(hexByte: '00' | 'FF'): Sql {
  return call('repeat', call('unhex', text(hexByte)), BITMAP_BYTES);
}

function mergeForm(name: 'bit_and' | 'bit_or', empty: Sql): AggregateForm {
  return {
    parameters: [BITMAP],
    returns: BINARY,
    nullable: false,
    lower([bitmap], context) {
      const bits = sql`array_slice(${bitmap} || ${filledWith('00')}, 1, ${BITMAP_BYTES})::BIT`;
      return sql`coalesce(${context.aggregate(name, [bits], { distinct: false })}::BLOB, ${empty})`;
    },
  };
}

export const bitmapBucketNumber = scalar({
  name: 'bitmap_bucket_number',
  summary: 'Gives the number of the bitmap that holds a value.',
  parameters: [BIGINT],
  returns: BIGINT,
  lower: ([n]) => when(sql`${n} > 0`, sql`1 + (${n} - 1) // ${BITMAP_BITS}`).otherwise(sql`${n} // ${BITMAP_BITS}`),
  examples: [['bitmap_bucket_number(40000)', '2']],
});

export const bitmapBitPosition = scalar({
  name: 'bitmap_bit_position',
  summary: "Gives the position of a value's bit within its bitmap.",
  parameters: [BIGINT],
  returns: BIGINT,
  lower: ([n]) => when(sql`${n} > 0`, sql`(${n} - 1) % ${BITMAP_BITS}`).otherwise(sql`- (${n} % ${BITMAP_BITS})`),
  examples: [['bitmap_bit_position(40000)', '7231']],
});

export const bitmapCount = scalar({
  name: 'bitmap_count',
  summary: 'Counts the bits that are set in a bitmap.',
  parameters: [BITMAP],
  returns: BIGINT,
  // DuckDB has no empty string of bits.
  lower: ([bitmap]) => when(sql`octet_length(${bitmap}) = 0`, 0).otherwise(sql`bit_count(${bitmap}::BIT)`),
  examples: [["bitmap_count(X'0780')", '4']],
});

export const bitmapConstructAgg = aggregate({
  name: 'bitmap_construct_agg',
  summary: 'Builds a bitmap with the bits at the given positions set.',
  parameters: [BIGINT],
  returns: BINARY,
  nullable: false,
  lower([position], context) {
    const detail = `A position in a bitmap must be from 0 to ${BITMAP_BITS - 1}, not `;
    const error = raise(BIGINT, 'INVALID_BITMAP_POSITION', detail, position, '.');
    // Within a byte, Spark counts from the lowest bit and DuckDB from the highest.
    const place = when(sql`${position} NOT BETWEEN 0 AND ${BITMAP_BITS - 1}`, error).otherwise(
      call('xor', position, 7),
    );
    const bounds = [0, BITMAP_BITS - 1].map((bound) => sql`${bound}::BIGINT`);
    const bits = context.aggregate('bitstring_agg', [place, ...bounds], { distinct: false });
    return sql`coalesce(${bits}::BLOB, ${filledWith('00')})`;
  },
  examples: [['SELECT substr(hex(bitmap_construct_agg(n)), 1, 4) FROM VALUES (0), (9), (9) AS t(n)', '0102']],
});

export const bitmapOrAgg = aggregate({
  name: 'bitmap_or_agg',
  summary: 'Gives the union of bitmaps.',
  ...mergeForm('bit_or', filledWith('00')),
  examples: [["SELECT bitmap_count(bitmap_or_agg(b)) FROM VALUES (X'03'), (X'06') AS t(b)", '3']],
});

export const bitmapAndAgg = aggregate({
  name: 'bitmap_and_agg',
  summary: 'Gives the intersection of bitmaps.',
  ...mergeForm('bit_and', filledWith('FF')),
  examples: [["SELECT bitmap_count(bitmap_and_agg(b)) FROM VALUES (X'03'), (X'06') AS t(b)", '1']],
});
