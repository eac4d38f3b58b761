import { INTEGRAL, oneOf, exactly } from '../../coercion/expected-type';
import { call, nullIfAnyNull, sql, when } from '../../sql/build';
import { asPhysical } from '../../sql/physical-types';
import { raise } from '../../sql/raise';
import { BIGINT, BOOLEAN, INT, TINYINT } from '../../types/data-type';
import { bitsOf } from '../arithmetic/integer-range';
import { scalar } from '../framework/scalar';

export const bitCount = scalar({
  name: 'bit_count',
  summary: 'Counts the bits that are set in an integer, taken as a BIGINT, or in a boolean.',
  parameters: [exactly(oneOf(INTEGRAL, BOOLEAN))],
  returns: INT,
  lower: ([value]) => asPhysical(call('bit_count', asPhysical(value, BIGINT)), INT),
  examples: [['bit_count(22)', '3']],
});

export const bitGet = scalar({
  name: 'bit_get',
  aliases: ['getbit'],
  summary: 'Gives one bit of an integer. The lowest is at position 0.',
  parameters: [INTEGRAL, INT],
  returns: TINYINT,
  lower([value, position]) {
    const last = bitsOf(value.type) - 1;
    const detail = `A bit's position must be from 0 to ${last}, not `;
    const error = raise(TINYINT, 'INVALID_PARAMETER_VALUE.BIT_POSITION_RANGE', detail, position, '.');
    return when(sql`${position} NOT BETWEEN 0 AND ${last}`, nullIfAnyNull([value], error)).otherwise(
      asPhysical(sql`(${value} >> ${position}) & 1`, TINYINT),
    );
  },
  examples: [['bit_get(22, 4)', '1']],
});
