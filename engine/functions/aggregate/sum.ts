import { SUMMABLE } from '../../coercion/expected-type';
import { modeOf } from '../arithmetic/failures';
import { aggregate, type AggregateForm } from '../framework/aggregate';
import { sumType, total } from './totals';

function sumForm(isTry: boolean): AggregateForm {
  return {
    parameters: [SUMMABLE],
    returns: ({ types }) => sumType(types[0]),
    javascript: 'sometimes',
    lower: ([value], call) => total(value, isTry ? 'try' : modeOf(call.settings), call),
  };
}

export const sum = aggregate({
  name: 'sum',
  summary: 'Adds up the numbers or intervals that are not NULL.',
  ...sumForm(false),
  examples: [['SELECT sum(n) FROM VALUES (8), (NULL), (3) AS t(n)', '11']],
});

export const trySum = aggregate({
  name: 'try_sum',
  summary: 'Adds up like `sum`, but gives NULL on overflow.',
  ...sumForm(true),
  examples: [['SELECT try_sum(n) FROM VALUES (9000000000000000000), (9000000000000000000) AS t(n)', 'NULL']],
});
