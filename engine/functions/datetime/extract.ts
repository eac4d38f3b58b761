import { ANY } from '../../coercion/expected-type';
import { quoteName } from '../../errors/names';
import { SqlError } from '../../errors/sql-error';
import { display } from '../../plan/display';
import { literalOf, type Expression } from '../../plan/expression';
import { call, sql } from '../../sql/build';
import { asPhysical } from '../../sql/physical-types';
import type { Operand, Sql } from '../../sql/tree';
import { decimalType, DOUBLE, INT, STRING, TINYINT, type DataType } from '../../types/data-type';
import { isAnsiInterval } from '../../types/predicates';
import { MICROS_PER_MINUTE } from '../../values/calendar';
import { UNIT_SIZE, unitsOf } from '../../values/interval-units';
import { scaled } from '../arithmetic/decimal-forms';
import type { CallSite } from '../framework/definition';
import { constant, folded } from '../framework/parameters';
import { scalar } from '../framework/scalar';
import { meaningOf, type Vocabulary } from './dispatch';

type Unit = keyof typeof UNIT_SIZE;

const UNITS: Vocabulary<Unit> = [
  [['YEAR', 'Y', 'YEARS', 'YR', 'YRS'], 'year'],
  [['MONTH', 'MON', 'MONS', 'MONTHS'], 'month'],
  [['DAY', 'D', 'DAYS'], 'day'],
  [['HOUR', 'H', 'HOURS', 'HR', 'HRS'], 'hour'],
  [['MINUTE', 'M', 'MIN', 'MINS', 'MINUTES'], 'minute'],
  [['SECOND', 'S', 'SEC', 'SECONDS', 'SECS'], 'second'],
];

/** The function that gives each field of a date or a timestamp. */
const DATETIME_FIELDS: Vocabulary<string> = [
  ...UNITS.map(([spellings, unit]) => [spellings, unit === 'second' ? 'secondwithfraction' : unit] as const),
  [['YEAROFWEEK'], 'yearofweek'],
  [['QUARTER', 'QTR'], 'quarter'],
  [['WEEK', 'W', 'WEEKS'], 'weekofyear'],
  [['DAYOFWEEK', 'DOW'], 'dayofweek'],
  [['DAYOFWEEK_ISO', 'DOW_ISO'], 'weekday'],
  [['DOY'], 'dayofyear'],
];

const PART_TYPES: Readonly<Record<Unit, DataType>> = {
  year: INT,
  month: TINYINT,
  day: INT,
  hour: TINYINT,
  minute: TINYINT,
  second: decimalType(8, 6),
};

function hasUnit(type: DataType, unit: Unit): boolean {
  if (type.kind === 'year_month_interval') return unit === type.start || unit === type.end;
  return type.kind !== 'day_time_interval' || unitsOf(type).some((own) => own === unit);
}

/** The months or the microseconds that an interval counts. */
function countOf(interval: Operand, unit: Unit): Sql {
  if (interval.type.kind !== 'calendar_interval') return interval;
  if (unit === 'year' || unit === 'month') return sql`year(${interval}) * 12 + month(${interval})`;
  return sql`(hour(${interval}) * 60 + minute(${interval})) * ${MICROS_PER_MINUTE} + microsecond(${interval})`;
}

function partOf(interval: Operand, unit: Unit): Sql {
  const count = countOf(interval, unit);
  const whole = sql`${count} // ${UNIT_SIZE[unit]}`;
  switch (unit) {
    case 'year':
      return whole;
    case 'month':
      return sql`${count} % 12`;
    case 'day':
      return interval.type.kind === 'calendar_interval' ? sql`${call('day', interval)} + ${whole}` : whole;
    case 'hour':
      return sql`${whole} % 24`;
    case 'minute':
      return sql`${whole} % 60`;
    case 'second':
      return scaled(sql`${count} % ${MICROS_PER_MINUTE}`, 8, 6);
  }
}

export const intervalPart = scalar({
  name: 'intervalpart',
  internal: true,
  summary: 'Gives one unit of an interval.',
  parameters: [constant(STRING), ANY],
  returns: ({ args, evaluate }) => PART_TYPES[evaluate(args[0]) as Unit],
  lower: ([unit, interval], { type }) => asPhysical(partOf(interval, unit.constant as Unit), type),
  examples: [["extract(HOUR FROM INTERVAL '2 05' DAY TO HOUR)", '5']],
});

function findField(word: string, source: Expression, { invoke }: CallSite): Expression | undefined {
  if (isAnsiInterval(source.type) || source.type.kind === 'calendar_interval') {
    const unit = meaningOf(UNITS, word);
    return unit && hasUnit(source.type, unit) ? invoke('intervalpart', literalOf(unit, STRING), source) : undefined;
  }
  const name = meaningOf(DATETIME_FIELDS, word);
  if (name === undefined) return undefined;
  return name === 'weekday' ? invoke('+', invoke(name, source), literalOf(1, INT)) : invoke(name, source);
}

function extractField([field, source]: readonly Expression[], site: CallSite): Expression {
  if (field.kind === 'literal' && field.value === null) return literalOf(null, DOUBLE);
  if (field.kind !== 'literal' || typeof field.value !== 'string') {
    throw new SqlError('NON_FOLDABLE_ARGUMENT', `The field in ${quoteName(site.name)} must be a constant string.`);
  }
  const found = findField(field.value, source, site);
  if (found) return found;
  throw new SqlError('INVALID_EXTRACT_FIELD', `"${display(source)}" has no field ${quoteName(field.value)}.`);
}

export const extract = scalar({
  name: 'extract',
  aliases: ['date_part', 'datepart'],
  summary: 'Gives one field of a date, a timestamp or an interval.',
  parameters: [folded(ANY), ANY],
  display: ([field, source], { name }) => `${name}(${field}${name === 'date_part' ? ',' : ' FROM'} ${source})`,
  rewrite: extractField,
  examples: [
    ["extract(YEAR FROM DATE '1999-12-31')", '1999'],
    ["date_part('month', INTERVAL '3-7' YEAR TO MONTH)", '7'],
  ],
});
