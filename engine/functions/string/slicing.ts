import { oneOf } from '../../coercion/expected-type';
import { call, nullIfAnyNull, sql, when } from '../../sql/build';
import { asPhysical } from '../../sql/physical-types';
import { share } from '../../sql/share';
import type { Operand, Sql } from '../../sql/tree';
import { BIGINT, BINARY, INT, STRING } from '../../types/data-type';
import { firstType } from '../framework/form';
import { optional } from '../framework/parameters';
import { scalar } from '../framework/scalar';

/** In Spark, position 0 is the first too, a negative length gives nothing, and a start before the text uses up length. */
function slice(value: Operand, position: Operand, length: Operand): Sql {
  const isText = value.type.kind === 'string';
  const [first, count] = [position.constant, length.constant];
  if (isText && typeof first === 'number' && typeof count === 'number' && first >= 0) {
    return call('substring', value, Math.max(first, 1), Math.max(count, 0));
  }
  const size = call(isText ? 'length' : 'octet_length', value);
  const offset = when(sql`${position} < 0`, sql`${size} + ${position}`).otherwise(
    sql`greatest(${asPhysical(position, BIGINT)}, 1) - 1`,
  );
  const sliced = share([offset], (start) => {
    const [from, to] = [sql`greatest(${start}, 0)`, sql`greatest(${start} + ${length}, 0)`];
    if (!isText) return call('array_slice', value, sql`${from} + 1`, to);
    return call('substring', value, sql`${from} + 1`, sql`greatest(${to} - ${from}, 0)`);
  });
  return nullIfAnyNull([position, length], sliced);
}

export const substring = scalar({
  name: 'substring',
  aliases: ['substr'],
  summary: 'Gives the part of a string or of bytes from a position on. A negative position counts from the end.',
  parameters: [oneOf(STRING, BINARY), INT, optional(INT, 2 ** 31 - 1)],
  returns: firstType,
  lower: ([value, position, length]) => slice(value, position, length),
  examples: [
    ["substring('firesteel', 5)", 'steel'],
    ["substring('firesteel', -5, 3)", 'ste'],
  ],
});
