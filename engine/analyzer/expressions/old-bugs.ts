import { notImplemented } from '../../errors/sql-error';
import type { Subquery } from '../../plan/expression';
import { walkPlan } from '../../plan/traverse';
import type { Settings } from '../../settings/settings';

function isCorrelatedAggregate({ plan, correlations }: Subquery, isGrouped: boolean): boolean {
  let aggregates = false;
  if (correlations.length > 0)
    walkPlan(
      plan,
      (operator) => (aggregates ||= operator.kind === 'aggregate' && operator.keys.length > 0 === isGrouped),
    );
  return aggregates;
}

/** Settings that bring back wrong answers of earlier Spark versions, and the subqueries that each one changes. */
const OLD_BUGS: readonly (readonly [key: string, changes: (subquery: Subquery) => boolean])[] = [
  [
    'spark.sql.optimizer.decorrelateExistsSubqueryLegacyIncorrectCountHandling.enabled',
    (subquery) => subquery.form !== 'scalar' && isCorrelatedAggregate(subquery, false),
  ],
  [
    'spark.sql.optimizer.decorrelateSubqueryLegacyIncorrectCountHandling.enabled',
    (subquery) => subquery.form === 'scalar' && isCorrelatedAggregate(subquery, true),
  ],
  ['spark.sql.legacy.nullInEmptyListBehavior', ({ form, whenUnknown }) => form === 'in' && whenUnknown === undefined],
];

/** We do not reproduce those answers, so a subquery that they would change is refused. */
export function checkNoOldBug(subquery: Subquery, settings: Settings): Subquery {
  for (const [key, changes] of OLD_BUGS) {
    const isOn = settings.assigned.get(key)?.trim().toLowerCase() === 'true';
    if (isOn && changes(subquery)) throw notImplemented(`this subquery while ${key} is true`);
  }
  return subquery;
}
