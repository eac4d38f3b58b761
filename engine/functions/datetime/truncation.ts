import { call, text } from '../../sql/build';
import { asPhysical, nullOf } from '../../sql/physical-types';
import type { Sql } from '../../sql/tree';
import { toLocal } from '../../sql/zones';
import { DATE, STRING, TIMESTAMP } from '../../types/data-type';
import { MICROS_PER_DAY, MICROS_PER_HOUR, MICROS_PER_MINUTE, MICROS_PER_SECOND } from '../../values/calendar';
import { UTC, type Zone } from '../../values/zone';
import { folded } from '../framework/parameters';
import { scalar } from '../framework/scalar';
import { byWord, type Vocabulary } from './dispatch';
import { microsOf, midnightOf, remainderDown, setBack } from './wall-clock';

type Period = 'year' | 'quarter' | 'month' | 'week';

const PERIODS: Vocabulary<Period> = [
  [['YEAR', 'YYYY', 'YY'], 'year'],
  [['QUARTER'], 'quarter'],
  [['MONTH', 'MM', 'MON'], 'month'],
  [['WEEK'], 'week'],
];

const LEVELS: Vocabulary<Period | bigint> = [
  ...PERIODS,
  [['DAY', 'DD'], MICROS_PER_DAY],
  [['HOUR'], MICROS_PER_HOUR],
  [['MINUTE'], MICROS_PER_MINUTE],
  [['SECOND'], MICROS_PER_SECOND],
  [['MILLISECOND'], 1000n],
  [['MICROSECOND'], 1n],
];

function startOfPeriod(date: Sql, period: Period): Sql {
  return asPhysical(call('date_trunc', text(period), date), DATE);
}

function truncateInstant(instant: Sql, level: Period | bigint, zone: Zone): Sql {
  if (typeof level === 'string')
    return midnightOf(startOfPeriod(asPhysical(toLocal(instant, zone), DATE), level), zone);
  // Every offset is a whole number of seconds.
  return setBack(instant, level <= MICROS_PER_SECOND ? UTC : zone, (local) => remainderDown(microsOf(local), level));
}

export const trunc = scalar({
  name: 'trunc',
  summary: 'Gives the first day of the year, quarter, month or week of a date, or NULL for another unit.',
  parameters: [DATE, folded(STRING)],
  returns: DATE,
  nullable: true,
  lower: ([date, unit]) => byWord(unit, PERIODS, (period) => startOfPeriod(date, period), nullOf(DATE)),
  examples: [["trunc(DATE '2000-05-17', 'quarter')", '2000-04-01']],
});

export const dateTrunc = scalar({
  name: 'date_trunc',
  summary: 'Rounds a timestamp down to a unit from year to microsecond, or gives NULL for another unit.',
  parameters: [folded(STRING), TIMESTAMP],
  returns: TIMESTAMP,
  nullable: true,
  lower: ([unit, instant], { settings }) =>
    byWord(unit, LEVELS, (level) => truncateInstant(instant, level, settings.zone), nullOf(TIMESTAMP)),
  examples: [["date_trunc('hour', TIMESTAMP '2000-05-17 13:45:10')", '2000-05-17 13:00:00']],
});
