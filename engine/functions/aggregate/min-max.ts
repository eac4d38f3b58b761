import { ANY } from '../../coercion/expected-type';
import { aggregate, type AggregateForm } from '../framework/aggregate';
import { checkOrderable } from '../framework/coercers';
import { firstType } from '../framework/form';
import { pickInOrder } from '../predicate/ranked';

function extremeForm(name: 'min' | 'max'): AggregateForm {
  return {
    parameters: [ANY],
    coerce({ args, types }) {
      checkOrderable(name, types[0]);
      return args;
    },
    returns: firstType,
    lower: (args, call) => pickInOrder(args, (values) => call.aggregate(name, values, { distinct: false })),
  };
}

export const min = aggregate({
  name: 'min',
  summary: 'Gives the least value that is not NULL.',
  ...extremeForm('min'),
  examples: [['SELECT min(n) FROM VALUES (8), (NULL), (3) AS t(n)', '3']],
});

export const max = aggregate({
  name: 'max',
  summary: 'Gives the greatest value that is not NULL.',
  ...extremeForm('max'),
  examples: [['SELECT max(n) FROM VALUES (8), (NULL), (3) AS t(n)', '8']],
});
