import { INTEGRAL } from '../../coercion/expected-type';
import { BIGINT, BOOLEAN } from '../../types/data-type';
import { aggregate, type AggregateForm } from '../framework/aggregate';
import { firstType } from '../framework/form';

function booleanForm(name: 'bool_and' | 'bool_or'): AggregateForm {
  return { parameters: [BOOLEAN], returns: BOOLEAN, lower: (args, call) => call.aggregate(name, args) };
}

function bitwiseForm(name: 'bit_and' | 'bit_or' | 'bit_xor'): AggregateForm {
  return { parameters: [INTEGRAL], returns: firstType, lower: (args, call) => call.aggregate(name, args) };
}

export const countIf = aggregate({
  name: 'count_if',
  summary: 'Counts the rows in which a condition is true.',
  parameters: [BOOLEAN],
  returns: BIGINT,
  nullable: false,
  lower: ([condition], call) => call.aggregate('count', [condition], { filter: condition }),
  examples: [['SELECT count_if(n > 5) FROM VALUES (8), (NULL), (3) AS t(n)', '1']],
});

export const boolAnd = aggregate({
  name: 'bool_and',
  aliases: ['every'],
  summary: 'Tells whether all the values that are not NULL are true.',
  ...booleanForm('bool_and'),
  examples: [['SELECT bool_and(n > 5) FROM VALUES (8), (NULL), (3) AS t(n)', 'false']],
});

export const boolOr = aggregate({
  name: 'bool_or',
  aliases: ['any', 'some'],
  summary: 'Tells whether any value is true.',
  ...booleanForm('bool_or'),
  examples: [['SELECT bool_or(n > 5) FROM VALUES (8), (NULL), (3) AS t(n)', 'true']],
});

export const bitAnd = aggregate({
  name: 'bit_and',
  summary: 'Gives the bits that are set in all of the integers.',
  ...bitwiseForm('bit_and'),
  examples: [['SELECT bit_and(n) FROM VALUES (12), (10) AS t(n)', '8']],
});

export const bitOr = aggregate({
  name: 'bit_or',
  summary: 'Gives the bits that are set in any of the integers.',
  ...bitwiseForm('bit_or'),
  examples: [['SELECT bit_or(n) FROM VALUES (12), (10) AS t(n)', '14']],
});

export const bitXor = aggregate({
  name: 'bit_xor',
  summary: 'Gives the bits that are set in an odd number of the integers.',
  ...bitwiseForm('bit_xor'),
  examples: [['SELECT bit_xor(n) FROM VALUES (12), (10) AS t(n)', '6']],
});
