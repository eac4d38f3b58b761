import { castTo } from '../../coercion/cast-to';
import { commonType } from '../../coercion/common-type';
import { ANY } from '../../coercion/expected-type';
import type { Expression } from '../../plan/expression';
import { call, nullIfAnyNull, sql, typed, when } from '../../sql/build';
import { asPhysical } from '../../sql/physical-types';
import { raise } from '../../sql/raise';
import { computeFirst, share } from '../../sql/share';
import type { Operand, Sql } from '../../sql/tree';
import { arrayType, BIGINT, CALENDAR_INTERVAL, TIMESTAMP, TIMESTAMP_NTZ } from '../../types/data-type';
import { isAnsiInterval, isDatetime, isIntegral } from '../../types/predicates';
import { MICROS_PER_DAY } from '../../values/calendar';
import type { CallSite } from '../framework/definition';
import type { LoweringCall } from '../framework/lowering-call';
import { optional } from '../framework/parameters';
import { scalar } from '../framework/scalar';
import { checkedLength } from './length-limit';
import { keepItems, mapItems } from './lists';
import { differentTypes } from './operand-types';

const isInterval = ({ type }: Expression): boolean => isAnsiInterval(type) || type.kind === 'calendar_interval';

function coerceSequence(site: CallSite): Expression[] {
  const { args, settings } = site;
  const hasInterval = args.length === 3 && isInterval(args[2]);
  const points = hasInterval ? args.slice(0, 2) : args;
  const type = commonType(
    points.map((point) => point.type),
    settings.ansi,
  );
  const isValid = type && (isIntegral(type) ? !hasInterval : isDatetime(type) && points.length === 2);
  if (!isValid) throw differentTypes(site, 'SEQUENCE_WRONG_INPUT_TYPES');
  return [...points.map((point) => castTo(point, type, settings)), ...args.slice(points.length)];
}

function direction(start: Sql, stop: Sql): Sql {
  return when(sql`${start} <= ${stop}`, 1).otherwise(-1);
}

/** How many values there are from `start` to `stop`. The distance between two BIGINTs needs 128 bits. */
function countOf(start: Sql, stop: Sql, step: Sql): Sql {
  const unreachable = raise(BIGINT, 'INVALID_REQUEST', 'The step of a sequence must lead from its start to its end.');
  return when(sql`${start} = ${stop}`, 1)
    .when(sql`${step} = 0 OR (${step} > 0) <> (${start} < ${stop})`, unreachable)
    .otherwise(share([sql`(${stop}::HUGEINT - ${start}) // ${step} + 1`], (count) => checkedLength(count)));
}

/** A list of BIGINT. */
function integers(start: Sql, stop: Sql, step: Sql): Sql {
  // DuckDB gives nothing for a step of 0, where Spark gives the start if it is also the end.
  const stride = when(sql`${countOf(start, stop, step)} = 1`, direction(start, stop)).otherwise(step);
  return call('generate_series', ...[start, stop, stride].map((value) => asPhysical(value, BIGINT)));
}

function wholeDays(start: Sql, stop: Sql, days: Sql): Sql {
  const offsets = integers(sql`0`, sql`${stop} - ${start}`, days);
  return mapItems(offsets, (offset) => sql`${start} + ${offset}::INTEGER`);
}

function asCalendarInterval(step: Operand): Sql {
  if (step.type.kind === 'calendar_interval') return step;
  if (step.type.kind === 'year_month_interval') return call('to_months', step);
  return sql`to_days((${step} // ${MICROS_PER_DAY})::INTEGER) + to_microseconds(${step} % ${MICROS_PER_DAY})`;
}

const monthsOf = (interval: Sql): Sql => sql`(year(${interval}) * 12 + month(${interval}))::INTEGER`;

/** Each value is the start plus a multiple of the step, so a short month does not hold back the later ones. */
function timestamps(first: Operand, last: Operand, interval: Sql, lowering: LoweringCall): Sql {
  const months = monthsOf(interval);
  const shortestStep = sql`epoch_us(${interval} - to_months(${months})) + ${months}::BIGINT * ${28n * MICROS_PER_DAY}`;
  return computeFirst([first, last, interval, shortestStep], (start, stop, step, micros) => {
    // The count is an estimate. One more allows for a day that daylight saving has made short.
    const count = countOf(call('epoch_us', start), call('epoch_us', stop), micros);
    const multiples = call('generate_series', 0, when(sql`${start} = ${stop}`, 0).otherwise(count));
    const candidates = mapItems(multiples, (multiple) =>
      lowering.invoke('+', start, typed(sql`${step} * ${multiple}`, CALENDAR_INTERVAL)),
    );
    return keepItems(candidates, (time) =>
      when(sql`${micros} > 0`, sql`${time} <= ${stop}`).otherwise(sql`${time} >= ${stop}`),
    );
  });
}

function dates(start: Operand, stop: Operand, step: Operand | undefined, lowering: LoweringCall): Sql {
  if (!step) return wholeDays(start, stop, direction(start, stop));
  const interval = asCalendarInterval(step);
  const through = step.type.kind === 'year_month_interval' ? TIMESTAMP_NTZ : TIMESTAMP;
  const isInDays = step.type.kind === 'day_time_interval' && step.type.end === 'day';
  const times = (): Sql => timestamps(lowering.cast(start, through), lowering.cast(stop, through), interval, lowering);
  const days = isInDays
    ? wholeDays(start, stop, call('day', interval))
    : mapItems(times(), (time) => lowering.cast(typed(time, through), start.type));
  const tooShort = raise(lowering.type, 'INVALID_REQUEST', 'The step of a sequence of dates must be a day or more.');
  return when(sql`${monthsOf(interval)} = 0 AND day(${interval}) = 0`, tooShort).otherwise(days);
}

function lowerSequence(args: readonly Operand[], lowering: LoweringCall): Sql {
  const [start, stop] = args;
  const step = args.at(2);
  if (isIntegral(start.type)) return asPhysical(integers(start, stop, step ?? direction(start, stop)), lowering.type);
  if (start.type.kind === 'date') return dates(start, stop, step, lowering);
  return timestamps(start, stop, step ? asCalendarInterval(step) : call('to_days', direction(start, stop)), lowering);
}

export const sequence = scalar({
  name: 'sequence',
  summary: 'Makes an array of integers, dates or timestamps from a start to an end. The default step is 1, or a day.',
  parameters: [ANY, ANY, optional(ANY)],
  coerce: coerceSequence,
  returns: ({ types }) => arrayType(types[0], false),
  lower: (args, lowering) => computeFirst(args, (...shared) => nullIfAnyNull(shared, lowerSequence(shared, lowering))),
  examples: [
    ['sequence(7, 1, -3)', '[7,4,1]'],
    ["sequence(DATE '2024-01-31', DATE '2024-03-31', INTERVAL 1 MONTH)", '[2024-01-31,2024-02-29,2024-03-31]'],
  ],
});
