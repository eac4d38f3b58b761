import { castTo } from '../../coercion/cast-to';
import { ANY, implicitType, INTEGRAL, NUMERIC, NUMERIC_OR_INTERVAL, oneOf } from '../../coercion/expected-type';
import { display } from '../../plan/display';
import type { Expression, SortKey } from '../../plan/expression';
import { isFoldable } from '../../plan/traverse';
import { sql, typed } from '../../sql/build';
import { literal } from '../../sql/literal';
import { asPhysical } from '../../sql/physical-types';
import type { Operand, Sql } from '../../sql/tree';
import {
  arrayType,
  BIGINT,
  DATE,
  DAY_TIME_INTERVAL,
  DOUBLE,
  INT,
  TIMESTAMP,
  TIMESTAMP_NTZ,
  YEAR_MONTH_INTERVAL,
  type DataType,
} from '../../types/data-type';
import { isAnsiInterval } from '../../types/predicates';
import { itemAt, mapItems } from '../collection/lists';
import { aggregate, type AggregateForm, type AggregateLoweringCall, type AggregateSite } from '../framework/aggregate';
import { fold } from '../framework/bind-arguments';
import type { CallSite } from '../framework/definition';
import { notFoldable, unexpectedInput } from '../framework/errors';
import { constant, optional } from '../framework/parameters';
import { checkOrderings, checkRange, checkWholePartition, requiredValue } from './misuse';
import { quantiles, weightedQuantiles, type QuantileKind } from './quantiles';

const DEFAULT_ACCURACY = 10_000;

/** The arguments, with the one at `index` checked and folded as a fraction or an array of fractions. */
function withFractions(index: number): (site: CallSite) => Expression[] {
  return (site) => {
    const { name, args, settings } = site;
    const given = args[index];
    const expected = given.type.kind === 'array' ? arrayType(DOUBLE, false) : DOUBLE;
    const mayHoldNull = given.type.kind === 'array' && given.type.containsNull;
    if (mayHoldNull || !implicitType(given.type, expected, settings.ansi)) {
      throw unexpectedInput(name, index, given, expected);
    }
    if (!isFoldable(given)) throw notFoldable(name, index, given);
    const folded = fold(castTo(given, expected, settings), site);
    const fractions = [requiredValue(name, 'the percentage', folded)].flat() as number[];
    for (const fraction of fractions) checkRange(name, 'a percentage', fraction, 0, 1);
    return args.with(index, folded);
  };
}

function resultType(element: DataType, fractions: DataType): DataType {
  return fractions.kind === 'array' ? arrayType(element, false) : element;
}

/** One value or an array, as the fractions were given. No fractions give NULL. */
function shaped(given: Operand, context: AggregateLoweringCall, compute: (fractions: number[]) => Sql): Sql {
  const fractions = [given.constant].flat() as number[];
  if (fractions.length === 0) return context.aggregate('first', [literal(null, context.type)]);
  return given.type.kind === 'array' ? compute(fractions) : itemAt(compute(fractions), 1);
}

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
      const compute = (number: Operand, fractions: number[]): Sql => {
        if (!descending) return quantiles(kind, number, fractions, context);
        const negated = quantiles(kind, typed(sql`- ${number}`, DOUBLE), fractions, context);
        return mapItems(negated, (result) => sql`0 - ${result}`);
      };
      return shaped(given, context, (fractions) => inDoubles(value, context, (number) => compute(number, fractions)));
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

/** A fraction within the permitted error of an end gives the value at that end. */
function snappedToEnds(fraction: number, error: number): number {
  if (fraction <= error) return 0;
  return fraction >= 1 - error ? 1 : fraction;
}

export const percentileApprox = aggregate({
  name: 'percentile_approx',
  aliases: ['approx_percentile'],
  summary: 'Gives the first value that reaches a fraction, or each of an array of them. It is exact at any accuracy.',
  parameters: [
    oneOf(NUMERIC, DATE, TIMESTAMP, TIMESTAMP_NTZ, YEAR_MONTH_INTERVAL, DAY_TIME_INTERVAL),
    ANY,
    optional(constant(INTEGRAL), DEFAULT_ACCURACY),
  ],
  coerce(site) {
    const accuracy = Number(requiredValue(site.name, 'the accuracy', site.args[2]));
    checkRange(site.name, 'the accuracy', accuracy, 1, 2 ** 31 - 1);
    return withFractions(1)(site);
  },
  returns: ({ types }) => resultType(types[0], types[1]),
  lower: ([value, given, accuracy], context) =>
    shaped(given, context, (fractions) => {
      const snapped = fractions.map((fraction) => snappedToEnds(fraction, 1 / Number(accuracy.constant)));
      return quantiles('discrete', value, snapped, context);
    }),
  examples: [['SELECT percentile_approx(n, 0.5) FROM VALUES (2), (4), (9), (30) AS t(n)', '4']],
});
