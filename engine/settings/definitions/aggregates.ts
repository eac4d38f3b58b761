import { flagSetting } from '../definition';

export const LEGACY_STATISTICS = flagSetting(
  'spark.sql.legacy.statisticalAggregate',
  false,
  'A statistic with too few values, such as the deviation of a sample of one, is NaN rather than NULL.',
);

export const LEGACY_DISCRETE_PERCENTILE = flagSetting(
  'spark.sql.legacy.percentileDiscCalculation',
  false,
  'percentile_disc gives the lower of the two values that percentile_cont interpolates between.',
);
