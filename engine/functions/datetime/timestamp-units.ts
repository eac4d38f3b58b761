import { ANY_TIMESTAMP } from '../../coercion/expected-type';
import { quoteName } from '../../errors/names';
import { SqlError } from '../../errors/sql-error';
import { call, NULL, sql, typed, when } from '../../sql/build';
import { asPhysical } from '../../sql/physical-types';
import { raise } from '../../sql/raise';
import { computeFirst } from '../../sql/share';
import type { Operand, Sql } from '../../sql/tree';
import { toLocal } from '../../sql/zones';
import { BIGINT, DATE, DAY_TIME_INTERVAL, INT, STRING, TIMESTAMP, YEAR_MONTH_INTERVAL } from '../../types/data-type';
import { MICROS_PER_DAY, MICROS_PER_HOUR, MICROS_PER_MINUTE, MICROS_PER_SECOND } from '../../values/calendar';
import type { LoweringCall } from '../framework/lowering-call';
import { constant } from '../framework/parameters';
import { scalar } from '../framework/scalar';
import { instantAt, localAt, microsOf, remainderDown, withLocal } from './wall-clock';

type Unit = { readonly months: number } | { readonly micros: bigint };

const UNITS: ReadonlyMap<string, Unit> = new Map<string, Unit>([
  ['YEAR', { months: 12 }],
  ['QUARTER', { months: 3 }],
  ['MONTH', { months: 1 }],
  ['WEEK', { micros: 7n * MICROS_PER_DAY }],
  ['DAY', { micros: MICROS_PER_DAY }],
  ['HOUR', { micros: MICROS_PER_HOUR }],
  ['MINUTE', { micros: MICROS_PER_MINUTE }],
  ['SECOND', { micros: MICROS_PER_SECOND }],
  ['MILLISECOND', { micros: 1000n }],
  ['MICROSECOND', { micros: 1n }],
]);

/** Only timestampadd takes DAYOFYEAR. */
function unitOf({ constant: word }: Operand, functionName: string): Unit {
  const name = String(word).toUpperCase();
  const unit = UNITS.get(name === 'DAYOFYEAR' && functionName === 'timestampadd' ? 'DAY' : name);
  if (unit) return unit;
  throw new SqlError('INVALID_PARAMETER_VALUE.DATETIME_UNIT', `${quoteName(functionName)} has no unit ${name}.`);
}

/** Days and longer units move the wall clock; shorter ones are elapsed time. */
function addUnits(start: Operand, count: Sql, unit: Unit, { invoke }: LoweringCall): Sql {
  if ('months' in unit) {
    return invoke('+', start, typed(asPhysical(sql`${count} * ${unit.months}`, INT), YEAR_MONTH_INTERVAL));
  }
  const micros = sql`${count} * ${unit.micros}`;
  if (unit.micros >= MICROS_PER_DAY) return invoke('+', start, typed(micros, DAY_TIME_INTERVAL));
  return (start.type.kind === 'timestamp' ? instantAt : localAt)(sql`${microsOf(start)} + ${micros}`);
}

export const timestampAdd = scalar({
  name: 'timestampadd',
  internal: true,
  summary: 'Adds a number of units to a timestamp.',
  parameters: [constant(STRING), BIGINT, ANY_TIMESTAMP],
  returns: ({ types }) => types[2],
  lower: ([unit, ...operands], lowering) =>
    computeFirst([operands[0], operands[1]], (count, start) => {
      const moved = call('TRY', addUnits(start, count, unitOf(unit, 'timestampadd'), lowering));
      const overflow = raise(lowering.type, 'DATETIME_OVERFLOW', 'The result is outside the range of timestamps.');
      // The CASE goes outside: DuckDB lifts what two calls have in common out of a coalesce, and runs it for all rows.
      const isKnown = sql`${count} IS NOT NULL AND ${start} IS NOT NULL`;
      return when(isKnown, call('coalesce', moved, overflow)).otherwise(NULL);
    }),
  examples: [["timestampadd(WEEK, 2, TIMESTAMP '2000-02-20 08:00:00')", '2000-03-05 08:00:00']],
});

/** As Java counts them: the last day is whole only once the time of day has been reached. */
function wholeMonths(start: Sql, end: Sql): Sql {
  const [startDate, endDate] = [start, end].map((local) => asPhysical(local, DATE));
  const [startTime, endTime] = [start, end].map((local) => remainderDown(microsOf(local), MICROS_PER_DAY));
  const correction = when(sql`${endDate} > ${startDate} AND ${endTime} < ${startTime}`, -1)
    .when(sql`${endDate} < ${startDate} AND ${endTime} > ${startTime}`, 1)
    .otherwise(0);
  const position = (date: Sql): Sql => sql`(year(${date}) * 12 + month(${date})) * 32 + day(${date})`;
  return computeFirst([sql`${endDate} + ${correction}`], (last) => sql`(${position(last)} - ${position(start)}) // 32`);
}

export const timestampDiff = scalar({
  name: 'timestampdiff',
  internal: true,
  summary: 'Gives the whole units from the first timestamp to the second, by the wall clock.',
  parameters: [constant(STRING), TIMESTAMP, TIMESTAMP],
  returns: BIGINT,
  lower([word, start, end], { settings: { zone } }) {
    const unit = unitOf(word, 'timestampdiff');
    if ('micros' in unit) {
      return sql`(${microsOf(toLocal(end, zone))} - ${microsOf(toLocal(start, zone))}) // ${unit.micros}`;
    }
    const months = withLocal(start, zone, (from) => withLocal(end, zone, (to) => wholeMonths(from, to)));
    return sql`${months} // ${unit.months}`;
  },
  examples: [["timestampdiff(MONTH, DATE '2000-01-31', DATE '2000-03-30')", '1']],
});
