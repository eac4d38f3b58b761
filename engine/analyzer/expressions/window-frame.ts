import { canCast } from '../../coercion/cast-rules';
import { castTo } from '../../coercion/cast-to';
import { SqlError } from '../../errors/sql-error';
import { fold } from '../../functions/framework/bind-arguments';
import type * as syntax from '../../parser/syntax/expression';
import { display } from '../../plan/display';
import type { Expression, Frame, FrameBound, Literal, SortKey } from '../../plan/expression';
import { isFoldable } from '../../plan/traverse';
import type { DataType } from '../../types/data-type';
import { isAnsiInterval, isNumeric, isTimestamp, sameType } from '../../types/predicates';
import { typeSql } from '../../types/type-names';
import type { Scope } from './scope';

type WrittenFrame = NonNullable<syntax.WindowSpecification['frame']>;

function invalid(subclass: string, detail: string): SqlError {
  return new SqlError(`DATATYPE_MISMATCH.${subclass}`, detail);
}

export function defaultFrame(orderBy: readonly SortKey[]): Frame {
  const start = { kind: 'unbounded-preceding' } as const;
  if (orderBy.length > 0) return { unit: 'range', start, end: { kind: 'current-row' } };
  return { unit: 'rows', start, end: { kind: 'unbounded-following' } };
}

/** A bound's place relative to the current row, where it is a number. */
function placeOf(bound: FrameBound): number {
  if (!('offset' in bound))
    return { 'unbounded-preceding': -Infinity, 'current-row': 0, 'unbounded-following': Infinity }[bound.kind];
  return Number(bound.offset.value) * (bound.kind === 'preceding' ? -1 : 1);
}

export function sameFrame(left: Frame, right: Frame): boolean {
  return (
    left.unit === right.unit && placeOf(left.start) === placeOf(right.start) && placeOf(left.end) === placeOf(right.end)
  );
}

function isDistanceOf(key: DataType, distance: DataType): boolean {
  if (key.kind === 'date') {
    const isDays = distance.kind === 'day_time_interval' && distance.end === 'day';
    return isDays || distance.kind === 'int' || distance.kind === 'year_month_interval';
  }
  if (isTimestamp(key)) return isAnsiInterval(distance) || distance.kind === 'calendar_interval';
  return sameType(key, distance);
}

function rangeDistance(offset: Expression, orderBy: readonly SortKey[], scope: Scope): Expression {
  if (orderBy.length > 1)
    throw invalid('RANGE_FRAME_MULTI_ORDER', 'A RANGE frame with a distance takes one ORDER BY key.');
  const { settings } = scope.context;
  const key = orderBy[0].expression.type;
  const keepsType = key.kind === 'date' || isTimestamp(key);
  const isCast = !keepsType && canCast(offset.type, key, settings.ansi);
  const distance = isCast ? castTo(offset, key, settings) : offset;
  const { type } = distance;
  if (!isNumeric(type) && !isAnsiInterval(type) && type.kind !== 'calendar_interval') {
    throw invalid(
      'SPECIFIED_WINDOW_FRAME_UNACCEPTED_TYPE',
      `A RANGE frame cannot measure distances in ${typeSql(type)}.`,
    );
  }
  if (isDistanceOf(key, type)) return distance;
  throw invalid(
    'RANGE_FRAME_INVALID_TYPE',
    `A distance of ${typeSql(type)} does not go with a key of ${typeSql(key)}.`,
  );
}

function resolveBound(
  bound: syntax.FrameBound,
  unit: Frame['unit'],
  orderBy: readonly SortKey[],
  scope: Scope,
): FrameBound {
  if (!('offset' in bound)) return bound;
  const written = scope.resolve(bound.offset);
  if (!isFoldable(written)) {
    throw invalid(
      'SPECIFIED_WINDOW_FRAME_WITHOUT_FOLDABLE',
      `The frame's bound "${display(written)}" must be a constant.`,
    );
  }
  if (unit === 'rows' && written.type.kind !== 'int') {
    throw invalid(
      'SPECIFIED_WINDOW_FRAME_UNACCEPTED_TYPE',
      `A ROWS frame counts in INT, not ${typeSql(written.type)}.`,
    );
  }
  const offset = fold(unit === 'rows' ? written : rangeDistance(written, orderBy, scope), scope.functions) as Literal;
  if (offset.value === null) throw new SqlError('INVALID_REQUEST', "A frame's bound cannot be NULL.");
  return { kind: bound.kind, offset };
}

export function resolveFrame(written: WrittenFrame, orderBy: readonly SortKey[], scope: Scope): Frame {
  const { unit } = written;
  if (written.start.kind === 'unbounded-following' || written.end.kind === 'unbounded-preceding') {
    throw invalid('SPECIFIED_WINDOW_FRAME_INVALID_BOUND', 'The frame starts after it ends.');
  }
  const isWhole = written.start.kind === 'unbounded-preceding' && written.end.kind === 'unbounded-following';
  if (unit === 'range' && orderBy.length === 0 && !isWhole) {
    throw invalid('RANGE_FRAME_WITHOUT_ORDER', 'A RANGE frame needs an ORDER BY.');
  }
  const [start, end] = [written.start, written.end].map((bound) => resolveBound(bound, unit, orderBy, scope));
  if ('offset' in start && 'offset' in end) {
    if (!sameType(start.offset.type, end.offset.type)) {
      throw invalid('SPECIFIED_WINDOW_FRAME_DIFF_TYPES', "The frame's two bounds must have the same type.");
    }
    if (placeOf(start) > placeOf(end))
      throw invalid('SPECIFIED_WINDOW_FRAME_WRONG_COMPARISON', 'The frame starts after it ends.');
  }
  return { unit, start, end };
}
