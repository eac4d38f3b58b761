import { quoteName } from '../errors/names';
import { SqlError } from '../errors/sql-error';
import { LEGACY_INTERVALS } from '../settings/definitions/language';
import type { Settings } from '../settings/settings';
import {
  CALENDAR_INTERVAL,
  DATE,
  DAY_TIME_INTERVAL,
  DOUBLE,
  INT,
  SMALLINT,
  TIMESTAMP,
  TIMESTAMP_NTZ,
  TINYINT,
  YEAR_MONTH_INTERVAL,
  type DataType,
} from '../types/data-type';
import { isAnsiInterval, isDatetime, isTimestamp } from '../types/predicates';
import { typeSql } from '../types/type-names';
import type { Operation } from './arithmetic';
import type { ArithmeticOperator } from './decimal-results';
import { describeExpected, exactly, implicitType, NUMERIC, oneOf, type ExpectedType } from './expected-type';
import type { TypePair } from './operands';

export type TemporalKind = 'shift-date' | 'shift-timestamp' | 'difference' | 'scale-interval';

type Test = (type: DataType) => boolean;

interface Operands {
  readonly left: DataType;
  readonly right: DataType;
  readonly settings: Settings;
  /** The type after Spark's implicit cast. It throws if there is none. */
  expect(type: DataType, expected: ExpectedType): DataType;
}

/** The first row whose tests both pass decides. A row that gives nothing leaves the pair to the plain operator. */
type Row = readonly [left: Test, right: Test, resolve: (operands: Operands) => Operation | undefined];

const is =
  (...kinds: DataType['kind'][]): Test =>
  (type) =>
    kinds.includes(type.kind);
const anything: Test = () => true;
const isDate = is('date');
const isDayTime = is('day_time_interval');
const isYearMonth = is('year_month_interval');
const isCalendar = is('calendar_interval');
const isWholeDays: Test = (type) => type.kind === 'day_time_interval' && type.end === 'day';
const isNotString: Test = (type) => type.kind !== 'string';

const DAY_COUNT = exactly(oneOf(INT, SMALLINT, TINYINT));
const WHOLE_DAYS: DataType = { kind: 'day_time_interval', start: 'day', end: 'day' };

const plain = (): undefined => undefined;

function shiftDate({ right }: Operands): Operation {
  return { kind: 'shift-date', operands: [DATE, right], result: DATE };
}

function shiftDateByDays({ right, expect }: Operands): Operation {
  return { kind: 'shift-date', operands: [DATE, expect(right, DAY_COUNT)], result: DATE };
}

function shift(start: DataType, interval: DataType): Operation {
  return { kind: 'shift-timestamp', operands: [start, interval], result: start };
}

/** A string is shifted as a timestamp, and the result is a string again. */
function shiftTimestamp({ left, right, expect }: Operands): Operation {
  if (left.kind === 'void') {
    const detail = 'NULL needs a type before a calendar interval can be added to it or subtracted from it.';
    throw new SqlError('DATATYPE_MISMATCH.CAST_WITHOUT_SUGGESTION', detail);
  }
  if (isDate(left)) return shift(TIMESTAMP, right);
  return shift(left.kind === 'string' || isTimestamp(left) ? left : expect(left, TIMESTAMP), right);
}

function subtractTimestamps({ left, right, settings, expect }: Operands): Operation {
  const known = [left, right].filter(isTimestamp);
  const type = known.some(is('timestamp_ntz')) ? TIMESTAMP_NTZ : TIMESTAMP;
  const convert = (operand: DataType): DataType =>
    expect(operand, settings.ansi || isDatetime(operand) ? type : exactly(type));
  const result = settings.get(LEGACY_INTERVALS) ? CALENDAR_INTERVAL : DAY_TIME_INTERVAL;
  return { kind: 'difference', operands: [convert(left), convert(right)], result };
}

function subtractDates({ left, settings, expect }: Operands): Operation {
  const result = settings.get(LEGACY_INTERVALS) ? CALENDAR_INTERVAL : WHOLE_DAYS;
  return { kind: 'difference', operands: [expect(left, DATE), DATE], result };
}

function scaleInterval({ left, right, expect }: Operands): Operation {
  if (isCalendar(left)) return { kind: 'scale-interval', operands: [left, expect(right, DOUBLE)], result: left };
  const result = isDayTime(left) ? DAY_TIME_INTERVAL : YEAR_MONTH_INTERVAL;
  return { kind: 'scale-interval', operands: [left, expect(right, NUMERIC)], result };
}

function swapped([isLeft, isRight, resolve]: Row): Row {
  const resolveSwapped = (operands: Operands): Operation | undefined => {
    const operation = resolve({ ...operands, left: operands.right, right: operands.left });
    return operation && { ...operation, operands: [operation.operands[1], operation.operands[0]], isSwapped: true };
  };
  return [isRight, isLeft, resolveSwapped];
}

const inEitherOrder = (row: Row): Row[] => [row, swapped(row)];

const SHIFTS: readonly Row[] = [
  [isDate, isWholeDays, shiftDate],
  [isDate, is('year_month_interval', 'calendar_interval'), shiftDate],
  [isTimestamp, isYearMonth, shiftTimestamp],
  [isCalendar, isCalendar, plain],
  [isDayTime, isDayTime, plain],
  ...inEitherOrder([is('void'), isAnsiInterval, plain]),
  [anything, is('day_time_interval', 'calendar_interval'), shiftTimestamp],
];

const SCALINGS: readonly Row[] = [
  [isCalendar, anything, scaleInterval],
  [isAnsiInterval, anything, scaleInterval],
];

const ROWS: Partial<Record<ArithmeticOperator, readonly Row[]>> = {
  '+': [
    ...SHIFTS.flatMap(inEitherOrder),
    ...inEitherOrder([isDatetime, is('void'), ({ left }) => shift(isDate(left) ? TIMESTAMP : left, DAY_TIME_INTERVAL)]),
    ...inEitherOrder([isDate, isNotString, shiftDateByDays]),
  ],
  '-': [
    ...SHIFTS,
    [isTimestamp, anything, subtractTimestamps],
    [anything, isTimestamp, subtractTimestamps],
    [anything, isDate, subtractDates],
    [isDate, is('void'), subtractDates],
    [isDate, isNotString, shiftDateByDays],
  ],
  '*': SCALINGS.flatMap(inEitherOrder),
  '/': SCALINGS,
};

/** The meaning of an operator over dates, timestamps and intervals, if it has a special one. */
export function temporalOperation(
  operator: ArithmeticOperator,
  [left, right]: TypePair,
  settings: Settings,
): Operation | undefined {
  const expect = (type: DataType, expected: ExpectedType): DataType => {
    const converted = implicitType(type, expected, settings.ansi);
    if (converted) return converted;
    const problem = `the ${typeSql(type)} operand would have to be ${describeExpected(expected)}`;
    const detail = `${quoteName(operator)} does not take ${typeSql(left)} and ${typeSql(right)}: ${problem}.`;
    throw new SqlError('DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE', detail);
  };
  const row = ROWS[operator]?.find(([isLeft, isRight]) => isLeft(left) && isRight(right));
  return row?.[2]({ left, right, settings, expect });
}
