import { oneOf } from '../../coercion/expected-type';
import { call, NULL, sql, when } from '../../sql/build';
import { asPhysical } from '../../sql/physical-types';
import { share } from '../../sql/share';
import type { Operand, Sql } from '../../sql/tree';
import { BOOLEAN, DATE, DOUBLE, TIMESTAMP } from '../../types/data-type';
import { MICROS_PER_SECOND, SECONDS_PER_DAY } from '../../values/calendar';
import type { LoweringCall } from '../framework/lowering-call';
import { optional } from '../framework/parameters';
import { scalar } from '../framework/scalar';
import { hasEveryDate, microsOf, midnightOf, withLocal } from './wall-clock';

const DATE_OR_INSTANT = oneOf(TIMESTAMP, DATE);

/** Builds `body` over a value's date and the whole seconds that have passed since that date began. */
function withDayAndSeconds(value: Operand, lowering: LoweringCall, body: (date: Sql, seconds: Sql) => Sql): Sql {
  const { zone } = lowering.settings;
  if (value.type.kind === 'date' && hasEveryDate(zone)) return body(value, sql`0`);
  return share([lowering.cast(value, TIMESTAMP)], (instant) =>
    withLocal(instant, zone, (local) => {
      const date = asPhysical(local, DATE);
      return body(date, sql`(${microsOf(instant)} - ${microsOf(midnightOf(date, zone))}) // ${MICROS_PER_SECOND}`);
    }),
  );
}

function monthsApart(end: Sql, start: Sql, secondsApart: Sql, rounds: Sql): Sql {
  const months = asPhysical(sql`(year(${end}) - year(${start})) * 12 + month(${end}) - month(${start})`, DOUBLE);
  const days = sql`day(${end}) - day(${start})`;
  const exact = sql`${months} + (${days} * ${SECONDS_PER_DAY} + ${secondsApart}) / ${31 * SECONDS_PER_DAY}`;
  const isWhole = sql`${days} = 0 OR (${end} = ${call('last_day', end)} AND ${start} = ${call('last_day', start)})`;
  return when(sql`${rounds} IS NULL`, NULL)
    .when(isWhole, months)
    .when(rounds, sql`floor(${exact} * 1e8 + 5e-1) / 1e8`)
    .otherwise(exact);
}

export const monthsBetween = scalar({
  name: 'months_between',
  summary:
    'Gives the months from the second timestamp to the first: whole if both are on the same day of the month or on ' +
    'the last, and otherwise with a fraction of 31 days, rounded to 8 places unless the third argument is false.',
  parameters: [DATE_OR_INSTANT, DATE_OR_INSTANT, optional(BOOLEAN, true)],
  returns: DOUBLE,
  lower: ([end, start, rounds], lowering) =>
    withDayAndSeconds(end, lowering, (endDate, endSeconds) =>
      withDayAndSeconds(start, lowering, (startDate, startSeconds) =>
        monthsApart(endDate, startDate, sql`${endSeconds} - ${startSeconds}`, rounds),
      ),
    ),
  examples: [["months_between(DATE '2000-03-11', DATE '2000-01-01')", '2.32258065']],
});
