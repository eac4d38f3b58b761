import { ANY, ANY_STRUCT, ANY_TIMESTAMP } from '../../coercion/expected-type';
import { notImplemented, SqlError } from '../../errors/sql-error';
import { checkLimit } from '../../limits/limit';
import { OVERLAPPING_WINDOWS } from '../../limits/statements';
import { literalOf, type Expression, type Literal } from '../../plan/expression';
import { call, lambda, sql } from '../../sql/build';
import { packStruct, structField } from '../../sql/physical-types';
import type { Sql } from '../../sql/tree';
import {
  arrayType,
  BIGINT,
  CALENDAR_INTERVAL,
  field,
  STRING,
  structType,
  type DataType,
  type StructType,
} from '../../types/data-type';
import { isIntegral, isTimestamp } from '../../types/predicates';
import { castTo } from '../../coercion/cast-to';
import { MICROS_PER_DAY } from '../../values/calendar';
import { parseCalendarInterval } from '../../values/interval-parse';
import type { CallSite } from '../framework/definition';
import { mismatch } from '../framework/errors';
import { constant, optional } from '../framework/parameters';
import { scalar } from '../framework/scalar';

function outsideSelect(_args: readonly Expression[], { name }: CallSite): never {
  throw notImplemented(`${name} outside of a SELECT list or GROUP BY`);
}

const WINDOW_PARAMETERS = [ANY_TIMESTAMP, constant(ANY), optional(constant(ANY)), optional(constant(ANY))];
const EVENTS = "VALUES (TIMESTAMP '2024-05-01 09:01:00'), (TIMESTAMP '2024-05-01 09:04:00') t(seen)";

export const window = scalar({
  name: 'window',
  summary: 'Groups rows into time windows of a length, optionally sliding by a step and shifted by an offset.',
  parameters: WINDOW_PARAMETERS,
  replace: outsideSelect,
  examples: [[`SELECT window.start FROM ${EVENTS} GROUP BY window(seen, '10 minutes')`, '2024-05-01 09:00:00']],
});

export const sessionWindow = scalar({
  name: 'session_window',
  summary: 'Groups rows into sessions, each of which ends when a gap passes with no row.',
  parameters: [ANY_TIMESTAMP, ANY],
  replace: outsideSelect,
  examples: [
    [`SELECT session_window.end FROM ${EVENTS} GROUP BY session_window(seen, '5 minutes')`, '2024-05-01 09:09:00'],
  ],
});

function boundsType(time: DataType): StructType {
  return structType([field('start', time), field('end', time)]);
}

function fromMicros(micros: Sql, type: DataType): Sql {
  return call(type.kind === 'timestamp' ? 'make_timestamptz' : 'make_timestamp', micros);
}

function durationMicros({ value, type }: Literal): bigint {
  if (value !== null && (isIntegral(type) || type.kind === 'day_time_interval'))
    return BigInt(value as number | bigint);
  if (typeof value !== 'string')
    throw new SqlError('INVALID_REQUEST', "A window's durations are strings such as '5 minutes'.");
  const { months, days, micros } = parseCalendarInterval(value);
  if (months !== 0) throw new SqlError('INVALID_REQUEST', `A window cannot be measured in months, as '${value}' is.`);
  return BigInt(days) * MICROS_PER_DAY + micros;
}

function checkDurations({ args: [time, ...written] }: CallSite): Expression[] {
  const [length, slide = length, offset = 0n] = (written as Literal[]).map(durationMicros);
  if (length <= 0n || slide <= 0n)
    throw mismatch('window', 'VALUE_OUT_OF_RANGE', 'the length and the slide must be positive.');
  if (slide > length || offset >= slide || -offset >= slide) {
    throw mismatch(
      'window',
      'PARAMETER_CONSTRAINT_VIOLATION',
      'the slide must be at most the length, and the offset less than the slide.',
    );
  }
  checkLimit(OVERLAPPING_WINDOWS, Number(length / slide));
  return [time, ...[length, slide, offset].map((micros) => literalOf(micros, BIGINT))];
}

export const windowBounds = scalar({
  name: 'window_bounds',
  internal: true,
  summary: 'Gives the time windows that hold a timestamp.',
  parameters: WINDOW_PARAMETERS,
  coerce: checkDurations,
  returns: ({ types }) => arrayType(boundsType(types[0]), false),
  lower([time, length, slide, offset]) {
    const micros = call('epoch_us', time);
    const lastStart = sql`${micros} - ((${micros} - ${offset}) % ${slide} + ${slide}) % ${slide}`;
    const bounds = (start: Sql): Sql =>
      packStruct([start, sql`${start} + ${length}`].map((edge) => fromMicros(edge, time.type)));
    return call('list_transform', call('range', lastStart, sql`${micros} - ${length}`, sql`-${slide}`), lambda(bounds));
  },
  examples: [],
});

export const sessionWindowBounds = scalar({
  name: 'session_window_bounds',
  internal: true,
  summary: 'Gives the session that one row would make alone.',
  parameters: [ANY_TIMESTAMP, ANY],
  rewrite([time, gap], { invoke, settings }) {
    const end = invoke('+', time, gap.type.kind === 'string' ? castTo(gap, CALENDAR_INTERVAL, settings) : gap);
    return invoke('named_struct', literalOf('start', STRING), time, literalOf('end', STRING), end);
  },
  examples: [],
});

function timeOfWindow({ name, types: [type] }: CallSite): DataType {
  const { fields } = type as StructType;
  if (fields.map((inner) => inner.name).join() === 'start,end' && isTimestamp(fields[1].type)) return fields[1].type;
  throw mismatch(name, 'UNEXPECTED_INPUT_TYPE', 'the argument must be a time window.');
}

export const windowTime = scalar({
  name: 'window_time',
  summary: 'Gives the last microsecond of a time window.',
  parameters: [ANY_STRUCT],
  returns: timeOfWindow,
  lower: ([bounds], { type }) => fromMicros(sql`epoch_us(${structField(bounds, 1)}) - 1`, type),
  examples: [
    [
      `SELECT window_time(window) FROM (SELECT window(seen, '1 hour') FROM ${EVENTS}) LIMIT 1`,
      '2024-05-01 09:59:59.999999',
    ],
  ],
});
