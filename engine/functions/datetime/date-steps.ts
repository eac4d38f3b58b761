import { castNode, castTo } from '../../coercion/cast-to';
import { exactly, oneOf } from '../../coercion/expected-type';
import { quoteName } from '../../errors/names';
import { SqlError } from '../../errors/sql-error';
import type { Expression } from '../../plan/expression';
import { isFoldable } from '../../plan/traverse';
import { call, NULL, sql, typed, when } from '../../sql/build';
import { asPhysical } from '../../sql/physical-types';
import { raise } from '../../sql/raise';
import { DATE, INT, SMALLINT, STRING, TINYINT, YEAR_MONTH_INTERVAL } from '../../types/data-type';
import { DAY_NAMES } from '../../values/datetime-pattern/names';
import { wrapAround } from '../arithmetic/integer-range';
import type { CallSite, Documentation, ScalarDefinition } from '../framework/definition';
import { unexpectedInput } from '../framework/errors';
import { folded } from '../framework/parameters';
import { scalar } from '../framework/scalar';
import { byWord, type Vocabulary } from './dispatch';

const DAY_COUNT = oneOf(INT, SMALLINT, TINYINT);

/** Outside ANSI mode a count of days can be a string only if that is a constant. */
function coerceDayCount({ name, args: [date, days], settings, evaluate }: CallSite): Expression[] {
  if (days.type.kind === 'string' && !settings.ansi) {
    if (!isFoldable(days)) throw unexpectedInput(name, 1, days, DAY_COUNT);
    if (evaluate(days) !== null && evaluate(castNode(days, INT, settings, 'implicit', 'try')) === null) {
      const detail = `The number of days in ${quoteName(name)} must be an integer.`;
      throw new SqlError('SECOND_FUNCTION_ARGUMENT_NOT_INTEGER', detail);
    }
  }
  return [date, castTo(days, INT, settings)];
}

function dayStep(operator: '+' | '-', documentation: Documentation): ScalarDefinition {
  return scalar({
    ...documentation,
    parameters: [DATE, exactly(oneOf(DAY_COUNT, STRING))],
    coerce: coerceDayCount,
    display: documentation.name,
    rewrite: (args, { invoke }) => invoke(operator, ...args),
  });
}

export const dateAdd = dayStep('+', {
  name: 'date_add',
  aliases: ['dateadd'],
  summary: 'Gives the date a number of days later.',
  examples: [["date_add(DATE '2000-02-27', 3)", '2000-03-01']],
});

export const dateSub = dayStep('-', {
  name: 'date_sub',
  summary: 'Gives the date a number of days earlier.',
  examples: [["date_sub(DATE '2000-03-01', 3)", '2000-02-27']],
});

export const dateDiff = scalar({
  name: 'datediff',
  aliases: ['date_diff'],
  summary: 'Gives the number of days from the second date to the first.',
  parameters: [DATE, DATE],
  returns: INT,
  lower: ([end, start]) => wrapAround(sql`${end} - ${start}`, INT),
  examples: [["datediff(DATE '2000-03-01', DATE '2000-02-01')", '29']],
});

export const addMonths = scalar({
  name: 'add_months',
  summary: "Gives the date a number of months later, or that month's last day if it is too short.",
  parameters: [DATE, INT],
  returns: DATE,
  lower: ([date, months], { invoke }) =>
    invoke('+', date, { ...typed(months, YEAR_MONTH_INTERVAL), constant: months.constant }),
  examples: [["add_months(DATE '2000-01-31', 1)", '2000-02-29']],
});

export const lastDay = scalar({
  name: 'last_day',
  summary: 'Gives the last day of the month of a date.',
  parameters: [DATE],
  returns: DATE,
  lower: ([date]) => call('last_day', date),
  examples: [["last_day(DATE '1900-02-10')", '1900-02-28']],
});

const ISO_DAYS: Vocabulary<number> = DAY_NAMES.map((name, index) => [
  [name.slice(0, 2), name.slice(0, 3), name].map((spelling) => spelling.toUpperCase()),
  index + 1,
]);

export const nextDay = scalar({
  name: 'next_day',
  summary: 'Gives the first later date on a day of the week, named in English in full or by two or three letters.',
  parameters: [DATE, folded(STRING)],
  returns: DATE,
  nullable: true,
  lower([date, name], { settings }) {
    const illegal = raise(INT, 'ILLEGAL_DAY_OF_WEEK', "'", call('left', name, 100), "' is not a day of the week.");
    const unknown = settings.ansi
      ? when(sql`${date} IS NOT NULL AND ${name} IS NOT NULL`, illegal).otherwise(NULL)
      : asPhysical(NULL, INT);
    const target = byWord(name, ISO_DAYS, (isoDay) => sql`${isoDay}`, unknown);
    return sql`${date} + ${asPhysical(sql`(${target} + 6 - isodow(${date})) % 7 + 1`, INT)}`;
  },
  examples: [["next_day(DATE '2000-01-01', 'sat')", '2000-01-08']],
});
