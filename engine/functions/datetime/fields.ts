import { ANY_TIMESTAMP } from '../../coercion/expected-type';
import { call, sql, text } from '../../sql/build';
import { asPhysical } from '../../sql/physical-types';
import type { Sql } from '../../sql/tree';
import { DATE, decimalType, INT, STRING, type DecimalType } from '../../types/data-type';
import { scaled } from '../arithmetic/decimal-forms';
import type { Documentation, ScalarDefinition } from '../framework/definition';
import { scalar } from '../framework/scalar';
import { wallClock } from './wall-clock';

const SECONDS: DecimalType = decimalType(8, 6);

function dateField(documentation: Documentation, field: (date: Sql) => Sql): ScalarDefinition {
  return scalar({
    ...documentation,
    parameters: [DATE],
    returns: INT,
    lower: ([date]) => asPhysical(field(date), INT),
  });
}

function clockField(name: 'hour' | 'minute' | 'second', example: string): ScalarDefinition {
  return scalar({
    name,
    summary: `Gives the ${name} of a timestamp on the session's clock.`,
    parameters: [ANY_TIMESTAMP],
    returns: INT,
    lower: ([timestamp], { settings }) => asPhysical(call(name, wallClock(timestamp, settings.zone)), INT),
    examples: [[`${name}(TIMESTAMP '1999-12-31 21:43:05')`, example]],
  });
}

export const year = dateField(
  { name: 'year', summary: 'Gives the year of a date.', examples: [["year(DATE '1999-12-31')", '1999']] },
  (date) => call('year', date),
);

export const quarter = dateField(
  { name: 'quarter', summary: 'Gives the quarter of a date, 1 to 4.', examples: [["quarter(DATE '1999-08-01')", '3']] },
  (date) => call('quarter', date),
);

export const month = dateField(
  { name: 'month', summary: 'Gives the month of a date, 1 to 12.', examples: [["month(DATE '1999-08-01')", '8']] },
  (date) => call('month', date),
);

export const day = dateField(
  {
    name: 'day',
    aliases: ['dayofmonth'],
    summary: 'Gives the day of the month.',
    examples: [["day(DATE '1999-08-21')", '21']],
  },
  (date) => call('day', date),
);

export const dayOfYear = dateField(
  { name: 'dayofyear', summary: 'Gives the day of the year, from 1.', examples: [["dayofyear('2000-12-31')", '366']] },
  (date) => call('dayofyear', date),
);

export const dayOfWeek = dateField(
  {
    name: 'dayofweek',
    summary: 'Gives the day of the week, from 1 for Sunday to 7 for Saturday.',
    examples: [["dayofweek(DATE '2000-01-01')", '7']],
  },
  (date) => sql`dayofweek(${date}) + 1`,
);

export const weekday = dateField(
  {
    name: 'weekday',
    summary: 'Gives the day of the week, from 0 for Monday to 6 for Sunday.',
    examples: [["weekday(DATE '2000-01-01')", '5']],
  },
  (date) => sql`isodow(${date}) - 1`,
);

export const weekOfYear = dateField(
  {
    name: 'weekofyear',
    summary: 'Gives the ISO week: weeks start on Monday, and the first is the one with 4 January.',
    examples: [["weekofyear(DATE '2000-01-01')", '52']],
  },
  (date) => call('week', date),
);

export const yearOfWeek = dateField(
  {
    name: 'yearofweek',
    internal: true,
    summary: 'Gives the year to which the ISO week of a date belongs.',
    examples: [["extract(YEAROFWEEK FROM DATE '2000-01-01')", '1999']],
  },
  (date) => call('isoyear', date),
);

export const hour = clockField('hour', '21');
export const minute = clockField('minute', '43');
export const second = clockField('second', '5');

export const secondWithFraction = scalar({
  name: 'secondwithfraction',
  internal: true,
  summary: 'Gives the second of a timestamp with its fraction.',
  parameters: [ANY_TIMESTAMP],
  returns: SECONDS,
  lower([timestamp], { settings }) {
    const micros = call('microsecond', wallClock(timestamp, settings.zone));
    return asPhysical(scaled(micros, SECONDS.precision, SECONDS.scale), SECONDS);
  },
  examples: [["extract(SECOND FROM TIMESTAMP '1999-12-31 21:43:05.25')", '5.250000']],
});

export const dayName = scalar({
  name: 'dayname',
  summary: 'Gives the first three letters of the English name of the day of the week.',
  parameters: [DATE],
  returns: STRING,
  lower: ([date]) => call('strftime', date, text('%a')),
  examples: [["dayname(DATE '2000-01-01')", 'Sat']],
});

export const monthName = scalar({
  name: 'monthname',
  summary: 'Gives the first three letters of the English name of the month.',
  parameters: [DATE],
  returns: STRING,
  lower: ([date]) => call('strftime', date, text('%b')),
  examples: [["monthname(DATE '2000-09-01')", 'Sep']],
});
