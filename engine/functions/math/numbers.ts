import { oneOf } from '../../coercion/expected-type';
import { call, NULL, sql, typed, when } from '../../sql/build';
import { asPhysical } from '../../sql/physical-types';
import type { Operand, Sql } from '../../sql/tree';
import { BIGINT, DAY_TIME_INTERVAL, DOUBLE, INT, YEAR_MONTH_INTERVAL } from '../../types/data-type';
import { leastOf } from '../arithmetic/integer-range';
import type { LoweringCall } from '../framework/lowering-call';
import { scalar } from '../framework/scalar';

/** The largest number whose factorial is a BIGINT. */
const LARGEST_FACTORIAL = 20;

export const signum = scalar({
  name: 'signum',
  aliases: ['sign'],
  summary: 'Gives -1.0, 0.0 or 1.0 as a number or an interval is negative, zero or positive.',
  parameters: [oneOf(DOUBLE, YEAR_MONTH_INTERVAL, DAY_TIME_INTERVAL)],
  returns: DOUBLE,
  nullable: true,
  display: ([value], { name }) => `${name === 'sign' ? name : 'SIGNUM'}(${value})`,
  lower([value]) {
    const sign = asPhysical(call('sign', value), DOUBLE);
    return value.type.kind === 'double' ? when(sql`${value} = 0 OR isnan(${value})`, value).otherwise(sign) : sign;
  },
  examples: [['signum(-0.2)', '-1.0']],
});

export const factorial = scalar({
  name: 'factorial',
  summary: 'Gives the factorial of a number from 0 to 20, and NULL for any other.',
  parameters: [INT],
  returns: BIGINT,
  nullable: true,
  lower: ([n]) =>
    when(sql`${n} BETWEEN 0 AND ${LARGEST_FACTORIAL}`, asPhysical(call('factorial', n), BIGINT)).otherwise(NULL),
  examples: [['factorial(6)', '720']],
});

function bucketOf(args: readonly Operand[], context: LoweringCall): Sql {
  const [value, start, end] = args.slice(0, 3).map((arg) => asPhysical(arg, DOUBLE));
  const count = args[3];
  const hasBuckets = sql`${count} > 0 AND ${count} < ${-leastOf(BIGINT) - 1n} AND ${start} <> ${end}`;
  const isDefined = sql`${hasBuckets} AND isfinite(${start}) AND isfinite(${end}) AND NOT isnan(${value})`;
  const rises = sql`${start} < ${end}`;
  const passed = typed(sql`${count} * abs(${value} - ${start}) / abs(${end} - ${start})`, DOUBLE);
  return when(sql`${isDefined} IS NOT TRUE`, NULL)
    .when(when(rises, sql`${value} < ${start}`).otherwise(sql`${value} > ${start}`), 0)
    .when(when(rises, sql`${value} >= ${end}`).otherwise(sql`${value} <= ${end}`), sql`${count} + 1`)
    .otherwise(context.invoke('try_add', context.cast(passed, BIGINT, 'legacy'), typed(sql`1::BIGINT`, BIGINT)));
}

export const widthBucket = scalar({
  name: 'width_bucket',
  summary: 'Cuts a range into equal buckets, and gives the one that a value is in: 0 before them, one more after them.',
  overloads: [DOUBLE, YEAR_MONTH_INTERVAL, DAY_TIME_INTERVAL].map((type) => ({
    parameters: [type, type, type, BIGINT],
    returns: BIGINT,
    nullable: true,
    lower: bucketOf,
  })),
  examples: [['width_bucket(35, 0, 100, 10)', '4']],
});
