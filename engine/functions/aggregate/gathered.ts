import { sql } from '../../sql/build';
import type { Sql } from '../../sql/tree';
import type { AggregateLoweringCall } from '../framework/aggregate';

/** A list of the group's values that are not NULL, or NULL if it has none. */
export function gathered(value: Sql, call: AggregateLoweringCall, distinct: boolean = call.distinct): Sql {
  return call.aggregate('list', [value], { filter: sql`${value} IS NOT NULL`, distinct });
}
