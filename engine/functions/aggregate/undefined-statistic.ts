import { LEGACY_STATISTICS } from '../../settings/definitions/aggregates';
import { NULL, sql, when } from '../../sql/build';
import type { Sql } from '../../sql/tree';
import type { AggregateLoweringCall } from '../framework/aggregate';
import { NAN } from '../math/doubles';

/** What a statistic is for a group whose values are too few or too alike. */
export function undefinedStatistic({ settings }: AggregateLoweringCall): Sql {
  return settings.get(LEGACY_STATISTICS) ? NAN : NULL;
}

/** A statistic of a sample, which DuckDB already makes NULL for a single value. */
export function ofSample(statistic: Sql, count: Sql, call: AggregateLoweringCall): Sql {
  return call.settings.get(LEGACY_STATISTICS) ? when(sql`${count} = 1`, NAN).otherwise(statistic) : statistic;
}
