import { NUMERIC } from '../../coercion/expected-type';
import { SqlError } from '../../errors/sql-error';
import { NULL, sql, when } from '../../sql/build';
import type { Sql } from '../../sql/tree';
import { BIGINT, DOUBLE } from '../../types/data-type';
import { failure, modeOf } from '../arithmetic/failures';
import { aggregate, type AggregateForm, type AggregateLoweringCall } from '../framework/aggregate';
import { average, averageType } from './means';
import { Pairs, type Side } from './pairs';
import { ofSample, undefinedStatistic } from './undefined-statistic';

const POINTS = 'FROM VALUES (3, 1), (7, 3), (NULL, 9) AS t(y, x)';

function pairForm(compute: (pairs: Pairs, call: AggregateLoweringCall) => Sql): AggregateForm {
  return { parameters: [DOUBLE, DOUBLE], returns: DOUBLE, lower: (args, call) => compute(new Pairs(args, call), call) };
}

function meanForm(side: Side): AggregateForm {
  return {
    parameters: [NUMERIC, NUMERIC],
    returns: ({ types }) => averageType(types[side === 'y' ? 0 : 1]),
    javascript: 'sometimes',
    lower: (args, call) => average(new Pairs(args, call).side(side), modeOf(call.settings), call),
  };
}

/** Here DISTINCT applies to the one side, not to the pairs. */
function squaresForm(side: Side): AggregateForm {
  return pairForm((pairs, call) => {
    const value = pairs.side(side);
    return sql`${call.aggregate('count', [value])} * ${call.aggregate('covar_pop', [value, value])}`;
  });
}

function correlation(pairs: Pairs): Sql {
  return sql`${pairs.covariance()} / sqrt(${pairs.variance('x')} * ${pairs.variance('y')})`;
}

function slope(pairs: Pairs): Sql {
  return when(pairs.isConstant('x'), NULL).otherwise(sql`${pairs.covariance()} / ${pairs.variance('x')}`);
}

export const covarPop = aggregate({
  name: 'covar_pop',
  summary: 'Gives the covariance of a whole population of pairs.',
  ...pairForm((pairs) => pairs.covariance()),
  examples: [[`SELECT covar_pop(y, x) ${POINTS}`, '2.0']],
});

export const covarSamp = aggregate({
  name: 'covar_samp',
  summary: 'Gives the covariance of a sample of pairs, or NULL for fewer than two.',
  ...pairForm((pairs, call) => ofSample(pairs.covariance('samp'), pairs.count(), call)),
  examples: [[`SELECT covar_samp(y, x) ${POINTS}`, '4.0']],
});

export const corr = aggregate({
  name: 'corr',
  summary: "Gives Pearson's correlation coefficient, or NULL for fewer than two pairs.",
  ...pairForm((pairs, call) => {
    const error = new SqlError('DIVIDE_BY_ZERO', 'A correlation divides by zero, because one side never varies.');
    return when(sql`${pairs.count()} = 1`, undefinedStatistic(call))
      .when(sql`${pairs.isConstant('x')} OR ${pairs.isConstant('y')}`, failure(modeOf(call.settings), DOUBLE, error))
      .otherwise(correlation(pairs));
  }),
  examples: [[`SELECT corr(y, x) ${POINTS}`, '1.0']],
});

export const regrCount = aggregate({
  name: 'regr_count',
  summary: 'Counts the pairs in which neither y nor x is NULL.',
  parameters: [NUMERIC, NUMERIC],
  returns: BIGINT,
  nullable: false,
  lower: (args, call) => new Pairs(args, call).count(),
  examples: [[`SELECT regr_count(y, x) ${POINTS}`, '2']],
});

export const regrAvgx = aggregate({
  name: 'regr_avgx',
  summary: 'Gives the mean of x over the complete pairs of y and x.',
  ...meanForm('x'),
  examples: [[`SELECT regr_avgx(y, x) ${POINTS}`, '2.0']],
});

export const regrAvgy = aggregate({
  name: 'regr_avgy',
  summary: 'Gives the mean of y over the complete pairs of y and x.',
  ...meanForm('y'),
  examples: [[`SELECT regr_avgy(y, x) ${POINTS}`, '5.0']],
});

export const regrSxx = aggregate({
  name: 'regr_sxx',
  summary: 'Sums the squared deviations of x over the complete pairs of y and x.',
  ...squaresForm('x'),
  examples: [[`SELECT regr_sxx(y, x) ${POINTS}`, '2.0']],
});

export const regrSyy = aggregate({
  name: 'regr_syy',
  summary: 'Sums the squared deviations of y over the complete pairs of y and x.',
  ...squaresForm('y'),
  examples: [[`SELECT regr_syy(y, x) ${POINTS}`, '8.0']],
});

export const regrSxy = aggregate({
  name: 'regr_sxy',
  summary: 'Sums the products of the deviations of y and x over their complete pairs.',
  ...pairForm((pairs) => sql`${pairs.count()} * ${pairs.covariance()}`),
  examples: [[`SELECT regr_sxy(y, x) ${POINTS}`, '4.0']],
});

export const regrSlope = aggregate({
  name: 'regr_slope',
  summary: 'Gives the slope of the least-squares line of y on x, or NULL if x never varies.',
  ...pairForm(slope),
  examples: [[`SELECT regr_slope(y, x) ${POINTS}`, '2.0']],
});

export const regrIntercept = aggregate({
  name: 'regr_intercept',
  summary: 'Gives where the least-squares line of y on x crosses the y-axis, or NULL if x never varies.',
  ...pairForm((pairs) => sql`${pairs.mean('y')} - ${slope(pairs)} * ${pairs.mean('x')}`),
  examples: [[`SELECT regr_intercept(y, x) ${POINTS}`, '1.0']],
});

export const regrR2 = aggregate({
  name: 'regr_r2',
  summary: 'Gives the share of the variance of y that the least-squares line on x explains.',
  ...pairForm((pairs) =>
    when(sql`${pairs.count()} = 0 OR ${pairs.isConstant('x')}`, NULL)
      .when(pairs.isConstant('y'), 1)
      .otherwise(sql`pow(${correlation(pairs)}, 2)`),
  ),
  examples: [[`SELECT regr_r2(y, x) ${POINTS}`, '1.0']],
});
