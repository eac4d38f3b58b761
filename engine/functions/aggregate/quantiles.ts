/** The values at fractions of the way through a group, by Spark's arithmetic. */
import { call, isNull, lambda, NULL, sql, when } from '../../sql/build';
import { literal } from '../../sql/literal';
import { packStruct, structField } from '../../sql/physical-types';
import { raise } from '../../sql/raise';
import { computeFirst } from '../../sql/share';
import type { Operand, Sql } from '../../sql/tree';
import { arrayType, BIGINT, DOUBLE } from '../../types/data-type';
import { itemAt, lengthOf, mapItems } from '../collection/lists';
import type { AggregateLoweringCall } from '../framework/aggregate';
import { gathered } from './gathered';

/**
 * `continuous` interpolates between two values, `lower` takes the first of them,
 * and `discrete` the first value that reaches the fraction.
 */
export type QuantileKind = 'continuous' | 'lower' | 'discrete';

/** A group's values in order. */
interface Ranking {
  readonly count: Sql;
  /** Counts from 1. */
  at(rank: Sql): Sql;
}

function quantile(kind: QuantileKind, { count, at }: Ranking, fraction: Sql): Sql {
  if (kind === 'discrete') return at(sql`greatest(ceil(${count} * ${fraction}), 1)::BIGINT`);
  const position = sql`(${count} - 1) * ${fraction}`;
  const [below, above] = ['floor', 'ceil'].map((name) => call(name, position));
  if (kind === 'lower') return at(sql`${below}::BIGINT + 1`);
  const neighbours = [at(sql`${below}::BIGINT + 1`), at(sql`${above}::BIGINT + 1`), position] as const;
  return computeFirst(neighbours, (low, high, place) =>
    when(sql`${low} = ${high}`, low).otherwise(
      sql`(ceil(${place}) - ${place}) * ${low} + (${place} - floor(${place})) * ${high}`,
    ),
  );
}

function fractionList(fractions: readonly number[]): Sql {
  return literal(fractions, arrayType(DOUBLE));
}

/** A list with a value for each fraction, or NULL for an empty group. */
export function quantiles(
  kind: QuantileKind,
  value: Operand,
  fractions: readonly number[],
  context: AggregateLoweringCall,
  descending: boolean = false,
): Sql {
  // DuckDB's own functions round differently, except for the middle. In a window, a list would be sorted for each row.
  if (kind !== 'lower' && (context.isWindow || fractions.every((fraction) => fraction === 0.5))) {
    // They count from the greatest value if the fractions are below zero.
    const signed = descending ? fractions.map((fraction) => -Math.max(fraction, Number.MIN_VALUE)) : fractions;
    return context.aggregate(kind === 'discrete' ? 'quantile_disc' : 'quantile_cont', [value, fractionList(signed)]);
  }
  return computeFirst([call(descending ? 'list_reverse_sort' : 'list_sort', gathered(value, context))], (sorted) => {
    const ranking = { count: lengthOf(sorted), at: (rank: Sql) => itemAt(sorted, rank) };
    const each = mapItems(fractionList(fractions), (fraction) => quantile(kind, ranking, fraction));
    return when(isNull(sorted), NULL).otherwise(each);
  });
}

/** The first place at which the weights add up to `total`. It bisects, since `list_reduce` is slow on a long list. */
function placeReaching(weights: Sql, total: Sql): Sql {
  const strides = literal(
    [0n, ...Array.from({ length: 32 }, (_, index) => 1n << BigInt(31 - index))],
    arrayType(BIGINT),
  );
  const advance = lambda((place, stride) =>
    when(sql`${place} + ${stride} >= ${lengthOf(weights)}`, place)
      .when(sql`list_sum(list_slice(${weights}, 1, ${place} + ${stride})) < ${total}`, sql`${place} + ${stride}`)
      .otherwise(place),
  );
  return sql`list_reduce(${strides}, ${advance}) + 1`;
}

/** Continuous `quantiles` of values that each count as often as their frequency says. */
export function weightedQuantiles(
  value: Operand,
  frequency: Operand,
  fractions: readonly number[],
  context: AggregateLoweringCall,
): Sql {
  const error = raise(BIGINT, 'NEGATIVE_VALUES_IN_FREQUENCY_EXPRESSION', 'A frequency is negative: ', frequency, '.');
  const weight = when(sql`${frequency} < 0 AND ${value} IS NOT NULL`, error).otherwise(context.cast(frequency, BIGINT));
  const filter = sql`${value} IS NOT NULL AND ${frequency} <> 0`;
  const entries = call('list_sort', context.aggregate('list', [packStruct([value, weight])], { filter }));
  return computeFirst([entries], (sorted) => {
    const each = computeFirst([mapItems(sorted, (entry) => structField(entry, 1))], (weights) => {
      const at = (rank: Sql): Sql => structField(itemAt(sorted, placeReaching(weights, rank)), 0);
      const count = sql`list_sum(${weights})::BIGINT`;
      return mapItems(fractionList(fractions), (fraction) => quantile('continuous', { count, at }, fraction));
    });
    return when(isNull(sorted), NULL).otherwise(each);
  });
}
