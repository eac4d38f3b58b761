import { scalar } from '../framework/scalar';
import { binaryForm } from './binary-form';

export const add = scalar({
  name: '+',
  summary: 'Adds two numbers or two intervals, or moves a date or a timestamp forward.',
  ...binaryForm('+'),
  examples: [
    ['40 + 2', '42'],
    ["DATE '2024-01-31' + INTERVAL 1 MONTH", '2024-02-29'],
  ],
});

export const subtract = scalar({
  name: '-',
  summary: 'Subtracts numbers, intervals, dates or timestamps, or moves a date or a timestamp back.',
  ...binaryForm('-'),
  examples: [['5.5 - 2', '3.5']],
});

export const multiply = scalar({
  name: '*',
  summary: 'Multiplies two numbers, or an interval by a number.',
  ...binaryForm('*'),
  examples: [['1.5 * 4', '6.0']],
});

export const divide = scalar({
  name: '/',
  summary: 'Divides a number or an interval by a number. Integers are divided as doubles.',
  ...binaryForm('/'),
  examples: [['7 / 2', '3.5']],
});

export const remainder = scalar({
  name: '%',
  aliases: ['mod'],
  summary: 'Gives the remainder of a division, with the sign of the dividend.',
  ...binaryForm('%'),
  examples: [['-7 % 4', '-3']],
});

export const div = scalar({
  name: 'div',
  summary: 'Divides two numbers or two intervals, and drops the fraction.',
  ...binaryForm('div'),
  examples: [['17 div 5', '3']],
});

export const pmod = scalar({
  name: 'pmod',
  summary: 'Gives the remainder of a division, which for a positive divisor is never negative.',
  ...binaryForm('pmod'),
  examples: [['pmod(-7, 4)', '1']],
});

export const tryAdd = scalar({
  name: 'try_add',
  summary: 'Adds like `+`, but gives NULL on overflow.',
  ...binaryForm('+', true),
  examples: [['try_add(100Y, 100Y)', 'NULL']],
});

export const trySubtract = scalar({
  name: 'try_subtract',
  summary: 'Subtracts like `-`, but gives NULL on overflow.',
  ...binaryForm('-', true),
  examples: [['try_subtract(-100Y, 100Y)', 'NULL']],
});

export const tryMultiply = scalar({
  name: 'try_multiply',
  summary: 'Multiplies like `*`, but gives NULL on overflow.',
  ...binaryForm('*', true),
  examples: [['try_multiply(100000, 100000)', 'NULL']],
});

export const tryDivide = scalar({
  name: 'try_divide',
  summary: 'Divides like `/`, but gives NULL for a zero divisor or on overflow.',
  ...binaryForm('/', true),
  examples: [['try_divide(9, 0)', 'NULL']],
});

export const tryMod = scalar({
  name: 'try_mod',
  summary: 'Gives the remainder like `%`, or NULL for a zero divisor.',
  ...binaryForm('%', true),
  examples: [['try_mod(9, 0)', 'NULL']],
});
