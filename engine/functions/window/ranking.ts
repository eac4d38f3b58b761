import { ANY, typeClass } from '../../coercion/expected-type';
import { asPhysical } from '../../sql/physical-types';
import { DOUBLE, INT } from '../../types/data-type';
import { windowFunction, type AggregateForm } from '../framework/aggregate';
import { constant, optional, repeated } from '../framework/parameters';
import { literalOf } from '../../plan/expression';
import { runningFrame } from './frames';
import { checkPositiveCount } from './positive-count';

function native(name: string): Pick<AggregateForm, 'nullable' | 'lower'> {
  return { nullable: false, lower: (args, { aggregate, type }) => asPhysical(aggregate(name, args), type) };
}

/** Spark takes any arguments for the ranks, and ignores them. */
function rankForm(name: string): Omit<AggregateForm, 'returns'> {
  return { ...native(name), parameters: [repeated(ANY)], coerce: () => [], display: name.toUpperCase() };
}

const OVER_SCORES = 'OVER (ORDER BY score) FROM VALUES (10), (10), (30) AS t(score) ORDER BY 1';

export const rowNumber = windowFunction({
  name: 'row_number',
  summary: 'Numbers the rows of a partition from 1.',
  parameters: [],
  returns: INT,
  requiredFrame: runningFrame('rows'),
  ...native('row_number'),
  examples: [[`SELECT row_number() ${OVER_SCORES}`, '1; 2; 3']],
});

export const rank = windowFunction({
  name: 'rank',
  summary: 'Ranks the rows of a partition. Ties share a rank and leave a gap.',
  returns: INT,
  requiredFrame: runningFrame('rows'),
  ...rankForm('rank'),
  examples: [[`SELECT rank() ${OVER_SCORES}`, '1; 1; 3']],
});

export const denseRank = windowFunction({
  name: 'dense_rank',
  summary: 'Ranks the rows of a partition. Ties share a rank and leave no gap.',
  returns: INT,
  requiredFrame: runningFrame('rows'),
  ...rankForm('dense_rank'),
  examples: [[`SELECT dense_rank() ${OVER_SCORES}`, '1; 1; 2']],
});

export const percentRank = windowFunction({
  name: 'percent_rank',
  summary: "Gives a row's rank on a scale from 0 to 1.",
  returns: DOUBLE,
  requiredFrame: runningFrame('rows'),
  ...rankForm('percent_rank'),
  examples: [[`SELECT percent_rank() ${OVER_SCORES}`, '0.0; 0.0; 1.0']],
});

export const cumeDist = windowFunction({
  name: 'cume_dist',
  summary: "Gives the share of a partition's rows that come before this one or tie with it.",
  parameters: [],
  returns: DOUBLE,
  requiredFrame: runningFrame('range'),
  ...native('cume_dist'),
  examples: [['SELECT cume_dist() OVER (ORDER BY id) FROM range(2) ORDER BY 1', '0.5; 1.0']],
});

const ONLY_INT = typeClass('INT', (type) => type.kind === 'int', undefined);

export const ntile = windowFunction({
  name: 'ntile',
  summary: 'Deals the rows of a partition, in order, into buckets of nearly equal size, numbered from 1.',
  parameters: [{ ...optional(constant(ONLY_INT)), defaultValue: literalOf(1, INT) }],
  coerce: checkPositiveCount,
  returns: INT,
  requiredFrame: runningFrame('rows'),
  ...native('ntile'),
  examples: [[`SELECT ntile(2) ${OVER_SCORES}`, '1; 1; 2']],
});
