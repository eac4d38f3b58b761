import { ANY, INTEGRAL, NUMERIC, oneOf } from '../../coercion/expected-type';
import { typed } from '../../sql/build';
import type { Sql } from '../../sql/tree';
import {
  DATE,
  DAY_TIME_INTERVAL,
  DOUBLE,
  TIMESTAMP,
  TIMESTAMP_NTZ,
  YEAR_MONTH_INTERVAL,
  type DataType,
} from '../../types/data-type';
import { mapItems } from '../collection/lists';
import { aggregate, type AggregateLoweringCall } from '../framework/aggregate';
import { constant, optional } from '../framework/parameters';
import { resultType, shaped, withFractions } from './fractions';
import { checkRange, requiredValue } from './misuse';
import { quantiles } from './quantiles';

const DEFAULT_ACCURACY = 10_000;

/** Any number of this many digits comes back from a double unchanged. */
const DOUBLE_DIGITS = 15;

/** A fraction within the permitted error of an end gives the value at that end. */
function snappedToEnds(fraction: number, error: number): number {
  if (fraction <= error) return 0;
  return fraction >= 1 - error ? 1 : fraction;
}

/** Spark keeps the values as doubles, which costs a long number its last digits. */
function throughDoubles(values: Sql, type: DataType, context: AggregateLoweringCall): Sql {
  if (type.kind !== 'bigint' && (type.kind !== 'decimal' || type.precision <= DOUBLE_DIGITS)) return values;
  return mapItems(values, (value) => context.cast(context.cast(typed(value, type), DOUBLE), type, 'legacy'));
}

export const percentileApprox = aggregate({
  name: 'percentile_approx',
  aliases: ['approx_percentile'],
  summary: 'Gives the first value that reaches a fraction, or each of an array of them. It does not approximate.',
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
      return throughDoubles(quantiles('discrete', value, snapped, context), value.type, context);
    }),
  examples: [['SELECT percentile_approx(n, 0.5) FROM VALUES (2), (4), (9), (30) AS t(n)', '4']],
});
