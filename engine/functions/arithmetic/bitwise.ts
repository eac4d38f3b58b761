import { promoteStrings, sharedOperandType } from '../../coercion/binary-operands';
import { castTo } from '../../coercion/cast-to';
import { ANY, exactly, INTEGRAL, oneOf } from '../../coercion/expected-type';
import { call, sql } from '../../sql/build';
import { literal } from '../../sql/literal';
import { asPhysical } from '../../sql/physical-types';
import type { Operand, Sql } from '../../sql/tree';
import { BIGINT, INT } from '../../types/data-type';
import { firstType, infix } from '../framework/form';
import { scalar, type ScalarForm } from '../framework/scalar';
import { bitsOf, leastOf, withRoom, wrapAround } from './integer-range';

function bitwiseForm(symbol: string, combine: (left: Sql, right: Sql) => Sql): ScalarForm {
  return {
    parameters: [ANY, ANY],
    coerce({ args, types, settings }) {
      const promoted = promoteStrings([types[0], types[1]], settings.ansi, true);
      const type = sharedOperandType(symbol, promoted, INTEGRAL, settings.ansi);
      return args.map((arg) => castTo(arg, type, settings));
    },
    returns: firstType,
    display: infix(symbol),
    lower: ([left, right]) => combine(left, right),
  };
}

export const bitwiseAnd = scalar({
  name: '&',
  summary: 'Gives the bits that are set in both integers.',
  ...bitwiseForm('&', (left, right) => sql`${left} & ${right}`),
  examples: [['12 & 10', '8']],
});

export const bitwiseOr = scalar({
  name: '|',
  summary: 'Gives the bits that are set in either integer.',
  ...bitwiseForm('|', (left, right) => sql`${left} | ${right}`),
  examples: [['12 | 10', '14']],
});

export const bitwiseXor = scalar({
  name: '^',
  summary: 'Gives the bits that are set in just one of two integers.',
  ...bitwiseForm('^', (left, right) => call('xor', left, right)),
  examples: [['12 ^ 10', '6']],
});

export const bitwiseNot = scalar({
  name: '~',
  summary: 'Inverts every bit of an integer.',
  parameters: [exactly(INTEGRAL)],
  returns: firstType,
  display: ([value]) => `~${value}`,
  lower: ([value]) => sql`~ ${value}`,
  examples: [['~5', '-6']],
});

/** As in Java, only the low five or six bits of the distance count. */
function shiftForm(shift: (value: Operand, distance: Sql) => Sql): ScalarForm {
  return {
    parameters: [oneOf(INT, BIGINT), INT],
    returns: firstType,
    display: (args, { name }) => (name.startsWith('shift') ? `${name}(${args.join(', ')})` : infix(name)(args)),
    lower: ([value, distance]) => shift(value, sql`${distance} & ${bitsOf(value.type) - 1}`),
  };
}

export const shiftLeft = scalar({
  name: 'shiftleft',
  aliases: ['<<'],
  summary: 'Shifts the bits of an integer to the left.',
  // DuckDB refuses to shift a negative number left, or a bit out.
  ...shiftForm((value, distance) =>
    wrapAround(sql`${value} * (${withRoom(literal(1, INT), value.type)} << ${distance})`, value.type),
  ),
  examples: [['shiftleft(3, 4)', '48']],
});

export const shiftRight = scalar({
  name: 'shiftright',
  aliases: ['>>'],
  summary: 'Shifts the bits of an integer to the right, and keeps its sign.',
  ...shiftForm((value, distance) => asPhysical(sql`${value} >> ${distance}`, value.type)),
  examples: [['shiftright(-48, 4)', '-3']],
});

export const shiftRightUnsigned = scalar({
  name: 'shiftrightunsigned',
  aliases: ['>>>'],
  summary: 'Shifts the bits of an integer to the right, and fills with zeros.',
  ...shiftForm((value, distance) => {
    const unsigned = sql`${withRoom(value, value.type)} & ${-2n * leastOf(value.type) - 1n}`;
    return wrapAround(sql`${unsigned} >> ${distance}`, value.type);
  }),
  examples: [['shiftrightunsigned(-1, 28)', '15']],
});
