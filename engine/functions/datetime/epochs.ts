import { exactly, INTEGRAL, NUMERIC } from '../../coercion/expected-type';
import { SqlError } from '../../errors/sql-error';
import { and, sql } from '../../sql/build';
import { asPhysical } from '../../sql/physical-types';
import { mayRaise } from '../../sql/raise';
import type { Operand, Sql } from '../../sql/tree';
import { BIGINT, DATE, DOUBLE, INT, TIMESTAMP, type DecimalType } from '../../types/data-type';
import { isFloating } from '../../types/predicates';
import { MICROS_PER_SECOND } from '../../values/calendar';
import { checkedMicros } from '../../values/datetime-pattern/timestamp-range';
import { powerOfTen } from '../../values/decimal';
import type { ScalarDefinition } from '../framework/definition';
import type { LoweringCall } from '../framework/lowering-call';
import { scalar } from '../framework/scalar';
import { isWithin, nativeIfOrdinary } from './dispatch';
import { instantAt, microsOf, quotientDown } from './wall-clock';

/** A little less than the range of timestamps. */
const ORDINARY_MICROS = 9n * 10n ** 18n;

function instantFromCount(count: Operand, unit: bigint): Sql {
  const wide = asPhysical(count, BIGINT);
  return nativeIfOrdinary(TIMESTAMP, [count], {
    isOrdinary: isWithin(wide, ORDINARY_MICROS / unit),
    native: instantAt(sql`${wide} * ${unit}`),
    compute: (value: number | bigint) => checkedMicros(BigInt(value) * unit),
  });
}

function instantFromDecimal(seconds: Operand, { scale }: DecimalType, { cast }: LoweringCall): Sql {
  const isInRange = isWithin(asPhysical(seconds, DOUBLE), ORDINARY_MICROS / MICROS_PER_SECOND);
  return nativeIfOrdinary(TIMESTAMP, [seconds], {
    isOrdinary: scale <= 6 ? isInRange : and(isInRange, sql`${seconds} = trunc(${seconds}, 6)`),
    native: cast(seconds, TIMESTAMP),
    compute(unscaled: bigint) {
      const [micros, divisor] = [unscaled * MICROS_PER_SECOND, powerOfTen(scale)];
      if (micros % divisor === 0n) return checkedMicros(micros / divisor);
      throw new SqlError('INVALID_REQUEST', 'A timestamp cannot hold a fraction of a microsecond.');
    },
  });
}

export const timestampSeconds = scalar({
  name: 'timestamp_seconds',
  summary: 'Gives the timestamp a number of seconds after the start of 1970 in UTC.',
  parameters: [exactly(NUMERIC)],
  returns: TIMESTAMP,
  nullable: ({ args: [seconds] }) => seconds.nullable || isFloating(seconds.type),
  javascript: 'sometimes',
  lower([seconds], lowering) {
    if (isFloating(seconds.type)) return lowering.cast(seconds, TIMESTAMP, 'legacy');
    if (seconds.type.kind === 'decimal') return instantFromDecimal(seconds, seconds.type, lowering);
    return instantFromCount(seconds, MICROS_PER_SECOND);
  },
  examples: [["timestamp_seconds(90.5) = TIMESTAMP '1970-01-01 00:01:30.5Z'", 'true']],
});

function fromEpoch(name: string, unitName: string, unit: bigint): ScalarDefinition {
  return scalar({
    name,
    summary: `Gives the timestamp a number of ${unitName} after the start of 1970 in UTC.`,
    parameters: [exactly(INTEGRAL)],
    returns: TIMESTAMP,
    javascript: 'sometimes',
    lower: ([count]) => instantFromCount(count, unit),
    examples: [[`${name}(${2_000_000n / unit}) = TIMESTAMP '1970-01-01 00:00:02Z'`, 'true']],
  });
}

function sinceEpoch(name: string, unitName: string, unit: bigint, example: string): ScalarDefinition {
  return scalar({
    name,
    summary: `Gives the ${unitName} from the start of 1970 in UTC to a timestamp, rounded down.`,
    parameters: [exactly(TIMESTAMP)],
    returns: BIGINT,
    lower: ([instant]) => (unit === 1n ? microsOf(instant) : quotientDown(microsOf(instant), unit)),
    examples: [[`${name}(TIMESTAMP '1970-01-01 00:01:00.25Z')`, example]],
  });
}

export const timestampMillis = fromEpoch('timestamp_millis', 'milliseconds', 1000n);
export const timestampMicros = fromEpoch('timestamp_micros', 'microseconds', 1n);
export const unixSeconds = sinceEpoch('unix_seconds', 'seconds', MICROS_PER_SECOND, '60');
export const unixMillis = sinceEpoch('unix_millis', 'milliseconds', 1000n, '60250');
export const unixMicros = sinceEpoch('unix_micros', 'microseconds', 1n, '60250000');

export const unixDate = scalar({
  name: 'unix_date',
  summary: 'Gives the days from 1970-01-01 to a date.',
  parameters: [exactly(DATE)],
  returns: INT,
  lower: ([date]) => asPhysical(sql`${date} - DATE '1970-01-01'`, INT),
  examples: [["unix_date(DATE '1971-01-01')", '365']],
});

export const dateFromUnixDate = scalar({
  name: 'date_from_unix_date',
  summary: 'Gives the date a number of days after 1970-01-01.',
  parameters: [INT],
  returns: DATE,
  lower: ([days]) => mayRaise(sql`DATE '1970-01-01' + ${days}`),
  examples: [['date_from_unix_date(-1)', '1969-12-31']],
});
