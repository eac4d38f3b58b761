import { TIME_ZONE } from '../../settings/definitions/language';
import { literal } from '../../sql/literal';
import { DATE, INT, STRING, TIME, TIMESTAMP, TIMESTAMP_NTZ } from '../../types/data-type';
import { TIME_PRECISION, timeSwitchedOff } from '../../types/time-type';
import { daysFromMicros, microsFromDays } from '../../values/calendar';
import { NANOS_PER_MICRO } from '../../values/time-of-day';
import { dateOfInstant, instantToLocal } from '../../values/zone-offsets';
import { constant, optional } from '../framework/parameters';
import { scalar } from '../framework/scalar';

export const currentDate = scalar({
  name: 'current_date',
  aliases: ['curdate'],
  summary: "Gives the date on which the statement started, in the session's zone.",
  parameters: [],
  returns: DATE,
  display: 'current_date',
  lower: (_, { environment, settings }) => literal(dateOfInstant(environment.startedAtMicros, settings.zone), DATE),
  examples: [['current_date() = date(now())', 'true']],
});

export const currentTime = scalar({
  name: 'current_time',
  summary: "Gives the time of day at which the statement started, in the session's zone.",
  parameters: [optional(constant(INT))],
  returns({ args, evaluate }) {
    if (args.length === 0 || evaluate(args[0]) === TIME_PRECISION) return TIME;
    throw timeSwitchedOff(`A precision other than ${TIME_PRECISION}`);
  },
  display: () => `current_time(${TIME_PRECISION})`,
  lower(_, { environment, settings }) {
    const local = instantToLocal(environment.startedAtMicros, settings.zone);
    return literal((local - microsFromDays(daysFromMicros(local))) * NANOS_PER_MICRO, TIME);
  },
  examples: [['make_timestamp_ntz(current_date(), current_time()) = localtimestamp()', 'true']],
});

export const currentTimestamp = scalar({
  name: 'current_timestamp',
  aliases: ['now'],
  summary: 'Gives the instant at which the statement started.',
  parameters: [],
  returns: TIMESTAMP,
  lower: (_, { environment }) => literal(environment.startedAtMicros, TIMESTAMP),
  examples: [['current_timestamp() = now()', 'true']],
});

export const localTimestamp = scalar({
  name: 'localtimestamp',
  summary: "Gives what the session's clock showed when the statement started, without a zone.",
  parameters: [],
  returns: TIMESTAMP_NTZ,
  lower: (_, { environment, settings }) =>
    literal(instantToLocal(environment.startedAtMicros, settings.zone), TIMESTAMP_NTZ),
  examples: [['localtimestamp() = CAST(now() AS TIMESTAMP_NTZ)', 'true']],
});

export const currentTimezone = scalar({
  name: 'current_timezone',
  summary: "Gives the name of the session's time zone.",
  parameters: [],
  returns: STRING,
  lower: (_, { settings }) => literal(settings.get(TIME_ZONE), STRING),
  examples: [['convert_timezone(current_timezone(), localtimestamp()) IS NOT NULL', 'true']],
});
