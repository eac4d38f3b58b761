import { oneOf } from '../../coercion/expected-type';
import { TIME_ZONE } from '../../settings/definitions/language';
import type { Settings } from '../../settings/settings';
import { call, NULL, sql, when } from '../../sql/build';
import { host } from '../../sql/host';
import { literal } from '../../sql/literal';
import { share } from '../../sql/share';
import type { Operand, Sql } from '../../sql/tree';
import { toLocal } from '../../sql/zones';
import { BIGINT, DATE, STRING, TIMESTAMP } from '../../types/data-type';
import { daysFromCivil, MICROS_PER_SECOND } from '../../values/calendar';
import { compilePattern, formatInstant, type Pattern } from '../../values/datetime-pattern';
import { hasOnlyDateFields } from '../../values/datetime-pattern/pattern';
import { checkedMicros } from '../../values/datetime-pattern/timestamp-range';
import { startOfDay } from '../../values/zone-offsets';
import type { LoweringCall } from '../framework/lowering-call';
import { folded, optional } from '../framework/parameters';
import { scalar } from '../framework/scalar';
import { nativeFormat } from './native-format';
import { DEFAULT_PATTERN, dialectOf, perPattern } from './patterns';
import { hasEveryDate, instantAt, withLocal } from './wall-clock';

/** From the first of these days until the second, strftime agrees with both dialects. */
const FIRST_ORDINARY_DAY = daysFromCivil({ year: 1583, month: 1, day: 1 });
const FIRST_LATE_DAY = daysFromCivil({ year: 10_000, month: 1, day: 1 });

function isOrdinary(value: Operand, { zone }: Settings): Sql {
  const bound = (days: number): Sql => {
    if (value.type.kind === 'date') return literal(days, DATE);
    const instant = startOfDay(days, zone);
    return value.type.kind === 'bigint' ? literal(instant / MICROS_PER_SECOND, BIGINT) : literal(instant, TIMESTAMP);
  };
  return sql`${value} >= ${bound(FIRST_ORDINARY_DAY)} AND ${value} < ${bound(FIRST_LATE_DAY)}`;
}

/** `value` is a TIMESTAMP, a DATE, or a BIGINT of seconds, whose microseconds wrap around in Spark. */
function formatInJavaScript(value: Operand, format: Operand, settings: Settings): Sql {
  const { zone } = settings;
  const zoneName = settings.get(TIME_ZONE);
  const patternOf = perPattern((source) => compilePattern(source, 'format', dialectOf(settings)));
  const instantOf = (given: number | bigint): bigint => {
    if (typeof given === 'number') return checkedMicros(startOfDay(given, zone));
    return value.type.kind === 'bigint' ? BigInt.asIntN(64, given * MICROS_PER_SECOND) : given;
  };
  return host(STRING, [value, format], (given: number | bigint, source: string) =>
    formatInstant(patternOf(source), instantOf(given), zone, zoneName),
  );
}

function formatInDuckDb(
  value: Operand,
  pattern: Pattern,
  hosted: Sql,
  { settings, cast }: LoweringCall,
): Sql | undefined {
  const { zone } = settings;
  const native = nativeFormat(pattern, { zone, zoneName: settings.get(TIME_ZONE) });
  if (!native) return undefined;
  if (value.type.kind === 'date' && hasOnlyDateFields(pattern) && hasEveryDate(zone)) {
    return native.build({ local: value, instant: value });
  }
  const timestamp =
    value.type.kind === 'bigint' ? instantAt(sql`${value} * ${MICROS_PER_SECOND}`) : cast(value, TIMESTAMP);
  if (native.isOneCall) return native.build({ local: toLocal(timestamp, zone), instant: timestamp });
  const formatted = share([timestamp], (instant) =>
    withLocal(instant, zone, (local) => native.build({ local, instant })),
  );
  return call('coalesce', formatted, when(sql`${value} IS NOT NULL`, hosted).otherwise(NULL));
}

function formatValue([value, format]: readonly Operand[], lowering: LoweringCall): Sql {
  const { settings } = lowering;
  const hosted = formatInJavaScript(value, format, settings);
  if (value.constant !== undefined || typeof format.constant !== 'string') return hosted;
  const native = formatInDuckDb(
    value,
    compilePattern(format.constant, 'format', dialectOf(settings)),
    hosted,
    lowering,
  );
  return native ? when(sql`NOT ${isOrdinary(value, settings)}`, hosted).otherwise(native) : hosted;
}

export const dateFormat = scalar({
  name: 'date_format',
  summary: "Writes a timestamp as text, by a pattern of Java's letters.",
  parameters: [oneOf(TIMESTAMP, DATE), folded(STRING)],
  returns: STRING,
  javascript: 'sometimes',
  lower: formatValue,
  examples: [["date_format(TIMESTAMP '2000-02-29 15:04:05', 'EEE d MMM yyyy, h:mm a')", 'Tue 29 Feb 2000, 3:04 PM']],
});

export const fromUnixtime = scalar({
  name: 'from_unixtime',
  summary: "Writes a number of seconds from the start of 1970 in UTC as a time in the session's zone.",
  parameters: [BIGINT, optional(folded(STRING), DEFAULT_PATTERN)],
  returns: STRING,
  nullable: true,
  javascript: 'sometimes',
  lower: formatValue,
  examples: [["from_unixtime(1000000000, 'MMMM yyyy')", 'September 2001']],
});
