import { ANY, implicitType, INTEGRAL, NUMERIC_OR_INTERVAL } from '../../coercion/expected-type';
import { display } from '../../plan/display';
import type { SortKey } from '../../plan/expression';
import { LEGACY_DISCRETE_PERCENTILE } from '../../settings/definitions/aggregates';
import { typed } from '../../sql/build';
import { asPhysical } from '../../sql/physical-types';
import type { Operand, Sql } from '../../sql/tree';
import { BIGINT, DAY_TIME_INTERVAL, DOUBLE, INT, YEAR_MONTH_INTERVAL, type DataType } from '../../types/data-type';
import { isAnsiInterval } from '../../types/predicates';
import { itemAt, mapItems } from '../collection/lists';
import { aggregate, type AggregateForm, type AggregateLoweringCall, type AggregateSite } from '../framework/aggregate';
import { unexpectedInput } from '../framework/errors';
import { optional } from '../framework/parameters';
import { resultType, shaped, withFractions } from './fractions';
import { checkOrderings, checkWholePartition } from './misuse';
import { quantiles, weightedQuantiles, type QuantileKind } from './quantiles';

function exactType(type: DataType): DataType {
  if (type.kind === 'year_month_interval') return YEAR_MONTH_INTERVAL;
  return type.kind === 'day_time_interval' ? DAY_TIME_INTERVAL : DOUBLE;
}

/** Spark works in doubles, and cuts the fraction off an interval's count. */
function inDoubles(value: Operand, context: AggregateLoweringCall, compute: (value: Operand) => Sql): Sql {
  if (!isAnsiInterval(value.type)) return compute(context.cast(value, DOUBLE));
  const count = value.type.kind === 'year_month_interval' ? INT : BIGINT;
  const results = compute(typed(asPhysical(value, DOUBLE), DOUBLE));
  return mapItems(results, (result) => context.cast(typed(result, DOUBLE), count, 'legacy'));
}

export const percentile = aggregate({
  name: 'percentile',
  summary: 'Interpolates the value at a fraction, or at each of an array of them. A third argument gives frequencies.',
  parameters: [NUMERIC_OR_INTERVAL, ANY, optional(INTEGRAL, 1)],
  coerce: withFractions(1),
  returns: ({ types }) => resultType(exactType(types[0]), types[1]),
  lower: ([value, given, frequency], context) =>
    shaped(given, context, (fractions) =>
      inDoubles(value, context, (number) =>
        Number(frequency.constant) === 1
          ? quantiles('continuous', number, fractions, context)
          : weightedQuantiles(number, frequency, fractions, context),
      ),
    ),
  examples: [['SELECT percentile(n, array(0.25, 1)) FROM VALUES (2), (4), (9) AS t(n)', '[3.0,9.0]']],
});

export const median = aggregate({
  name: 'median',
  summary: 'Gives the middle value, or the mean of the two in the middle.',
  checkWindow: checkWholePartition,
  parameters: [NUMERIC_OR_INTERVAL],
  returns: ({ types }) => exactType(types[0]),
  lower: ([value], context) =>
    itemAt(
      inDoubles(value, context, (number) => quantiles('continuous', number, [0.5], context)),
      1,
    ),
  examples: [['SELECT median(n) FROM VALUES (2), (4), (9), (30) AS t(n)', '6.5']],
});

function orderedType(site: AggregateSite): DataType {
  checkOrderings(site, 1);
  const [{ expression }] = site.withinGroup;
  const type = implicitType(expression.type, NUMERIC_OR_INTERVAL, site.settings.ansi);
  if (!type) throw unexpectedInput(site.name, 0, expression, NUMERIC_OR_INTERVAL);
  return resultType(exactType(type), site.types[0]);
}

function orderedName(name: string, fractions: string, { expression, descending }: SortKey): string {
  return `${name}(${fractions}) WITHIN GROUP (ORDER BY ${display(expression)}${descending ? ' DESC' : ''})`;
}

function orderedForm(kind: QuantileKind): AggregateForm {
  return {
    parameters: [ANY],
    coerce: withFractions(0),
    returns: orderedType,
    display: ([fractions], { name, withinGroup }) => orderedName(name, fractions, withinGroup[0]),
    lower([given], context) {
      const [{ value, descending }] = context.withinGroup;
      const method = kind === 'discrete' && context.settings.get(LEGACY_DISCRETE_PERCENTILE) ? 'lower' : kind;
      return shaped(given, context, (fractions) =>
        inDoubles(value, context, (number) => quantiles(method, number, fractions, context, descending)),
      );
    },
  };
}

export const percentileCont = aggregate({
  name: 'percentile_cont',
  summary: 'Interpolates the value at a fraction of the way through the order of WITHIN GROUP.',
  withinGroup: 'required',
  checkWindow: checkWholePartition,
  ...orderedForm('continuous'),
  examples: [['SELECT percentile_cont(0.75) WITHIN GROUP (ORDER BY n) FROM VALUES (2), (4), (9) AS t(n)', '6.5']],
});

export const percentileDisc = aggregate({
  name: 'percentile_disc',
  summary: 'Gives the first value that reaches a fraction of the way through the order of WITHIN GROUP.',
  withinGroup: 'required',
  checkWindow: checkWholePartition,
  ...orderedForm('discrete'),
  examples: [['SELECT percentile_disc(0.75) WITHIN GROUP (ORDER BY n) FROM VALUES (2), (4), (9) AS t(n)', '9.0']],
});
