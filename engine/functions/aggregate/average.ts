import { modeOf } from '../arithmetic/failures';
import { aggregate, type AggregateForm } from '../framework/aggregate';
import { average, averageType } from './means';
import { SUMMABLE } from '../../coercion/expected-type';

function averageForm(isTry: boolean): AggregateForm {
  return {
    parameters: [SUMMABLE],
    returns: ({ types }) => averageType(types[0]),
    javascript: 'sometimes',
    lower: ([value], call) => average(value, isTry ? 'try' : modeOf(call.settings), call),
  };
}

export const avg = aggregate({
  name: 'avg',
  aliases: ['mean'],
  summary: 'Gives the mean of the numbers or intervals that are not NULL.',
  ...averageForm(false),
  examples: [['SELECT avg(n) FROM VALUES (8), (NULL), (3) AS t(n)', '5.5']],
});

export const tryAvg = aggregate({
  name: 'try_avg',
  summary: 'Gives the mean like `avg`, or NULL on overflow.',
  ...averageForm(true),
  examples: [['SELECT try_avg(n) FROM VALUES (1.5), (2.0) AS t(n)', '1.75000']],
});
