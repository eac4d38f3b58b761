import { NUMERIC, oneOf } from '../../coercion/expected-type';
import { call, sql, when } from '../../sql/build';
import { computeFirst } from '../../sql/share';
import type { Operand, Sql } from '../../sql/tree';
import { DOUBLE } from '../../types/data-type';
import { isFloating } from '../../types/predicates';
import { lengthOf, mapItems } from '../collection/lists';
import { aggregate, type AggregateForm, type AggregateLoweringCall } from '../framework/aggregate';
import { gathered } from './gathered';
import { ofSample, undefinedStatistic } from './undefined-statistic';

const LONGEST_FRAME_IN_TWO_PASSES = 100;

/** The error of a moment from covariances grows with the cube of the mean's distance from zero. */
const MOST_DEVIATIONS_FROM_ZERO = 30;

function momentForm(compute: (value: Sql, context: AggregateLoweringCall, original: Operand) => Sql): AggregateForm {
  return {
    parameters: [oneOf(NUMERIC, DOUBLE)],
    returns: DOUBLE,
    lower: ([value], context) => compute(context.cast(value, DOUBLE), context, value),
  };
}

/**
 * DuckDB's variance raises an error if it is not finite, as only that of floats can be. Its covariance does not.
 * Spark multiplies the squared mean by a count of zero when it merges, so a mean too large to square gives NaN.
 */
function spreadForm(measure: 'var' | 'stddev', of: 'samp' | 'pop'): AggregateForm {
  return momentForm((value, context, original) => {
    const variance = isFloating(original.type)
      ? sql`${context.aggregate(`covar_${of}`, [value, value])} + pow(${context.aggregate('avg', [value])}, 2) * 0`
      : context.aggregate(`var_${of}`, [value]);
    const spread = measure === 'var' ? variance : call('sqrt', variance);
    return of === 'pop' ? spread : ofSample(spread, context.aggregate('count', [value]), context);
  });
}

/**
 * The mean of a power of the deviations, in units of the standard deviation. DuckDB's own skewness and kurtosis sum
 * the powers of the values themselves, which loses every digit when the mean is large, so this makes two passes.
 */
function standardMoment(order: 3 | 4, value: Sql, context: AggregateLoweringCall): Sql {
  const [least, most, mean] = ['min', 'max', 'avg'].map((name) => context.aggregate(name, [value]));
  const deviations = computeFirst([gathered(value, context), mean], (values, centre) =>
    mapItems(values, (item) => sql`${item} - ${centre}`),
  );
  const moment = computeFirst([deviations], (all) => {
    const meanPower = (power: number): Sql =>
      sql`list_sum(${mapItems(all, (item) => call('pow', item, power))}) / ${lengthOf(all)}`;
    return sql`${meanPower(order)} / pow(${meanPower(2)}, ${order} / 2)`;
  });
  const unlessFlat = when(sql`${most} - ${least} = 0`, undefinedStatistic(context));
  if (!context.isWindow) return unlessFlat.otherwise(moment);

  // Two passes for every row of a window take quadratic time. Covariances do as well unless the mean is large.
  const square = sql`${value} * ${value}`;
  const covariance = (left: Sql, right: Sql): Sql => context.aggregate('covar_pop', [left, right]);
  const second = covariance(value, value);
  const third = sql`${covariance(value, square)} - 2 * ${mean} * ${second}`;
  const fourth = sql`${covariance(square, square)} + pow(${second}, 2) - 4 * ${mean} * (${third} + ${mean} * ${second})`;
  const isLong = sql`${context.aggregate('count', [value])} > ${LONGEST_FRAME_IN_TWO_PASSES}`;
  const isCentred = sql`abs(${mean}) < ${MOST_DEVIATIONS_FROM_ZERO} * sqrt(${second})`;
  const fromCovariances = sql`${order === 3 ? third : fourth} / pow(${second}, ${order} / 2)`;
  return unlessFlat.when(sql`${isLong} AND ${isCentred}`, fromCovariances).otherwise(moment);
}

export const varSamp = aggregate({
  name: 'var_samp',
  aliases: ['variance'],
  summary: 'Gives the variance of a sample, or NULL for fewer than two values.',
  ...spreadForm('var', 'samp'),
  examples: [['SELECT var_samp(n) FROM VALUES (2), (5), (8) AS t(n)', '9.0']],
});

export const varPop = aggregate({
  name: 'var_pop',
  summary: 'Gives the variance of a whole population.',
  ...spreadForm('var', 'pop'),
  examples: [['SELECT var_pop(n) FROM VALUES (2), (5), (8) AS t(n)', '6.0']],
});

export const stddevSamp = aggregate({
  name: 'stddev_samp',
  aliases: ['stddev', 'std'],
  summary: 'Gives the standard deviation of a sample, or NULL for fewer than two values.',
  ...spreadForm('stddev', 'samp'),
  examples: [['SELECT stddev_samp(n) FROM VALUES (2), (5), (8) AS t(n)', '3.0']],
});

export const stddevPop = aggregate({
  name: 'stddev_pop',
  summary: 'Gives the standard deviation of a whole population.',
  ...spreadForm('stddev', 'pop'),
  examples: [['SELECT stddev_pop(n) FROM VALUES (2), (8) AS t(n)', '3.0']],
});

export const skewness = aggregate({
  name: 'skewness',
  summary: 'Gives the skewness of a population, or NULL if its values are all equal.',
  ...momentForm((value, context) => standardMoment(3, value, context)),
  examples: [['SELECT round(skewness(n), 4) FROM VALUES (1), (1), (7) AS t(n)', '0.7071']],
});

export const kurtosis = aggregate({
  name: 'kurtosis',
  summary: 'Gives the excess kurtosis of a population, or NULL if its values are all equal.',
  ...momentForm((value, context) => sql`${standardMoment(4, value, context)} - 3`),
  examples: [['SELECT kurtosis(n) FROM VALUES (2), (8) AS t(n)', '-2.0']],
});
