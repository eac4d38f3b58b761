/** The checks that several aggregates make on their clauses and their constant arguments. */
import { quoteName } from '../../errors/names';
import { SqlError } from '../../errors/sql-error';
import type { Expression, Literal, WindowCall } from '../../plan/expression';
import type { Value } from '../../values/value';
import type { AggregateSite } from '../framework/aggregate';
import { mismatch } from '../framework/errors';

export function checkWholePartition({ function: { name }, orderBy, frame }: WindowCall): void {
  const isWhole = frame.start.kind === 'unbounded-preceding' && frame.end.kind === 'unbounded-following';
  if (orderBy.length === 0 && isWhole && frame.unit === 'rows') return;
  const detail = `The OVER clause of ${quoteName(name)} can have neither ORDER BY nor a frame.`;
  throw new SqlError('INVALID_WINDOW_SPEC_FOR_AGGREGATION_FUNC', detail);
}

export function withinGroupError(name: string, subclass: string, problem: string): SqlError {
  return new SqlError(`INVALID_WITHIN_GROUP_EXPRESSION.${subclass}`, `${quoteName(name)} ${problem}`);
}

/** For a function that takes its values from WITHIN GROUP, with `count` keys, and takes no DISTINCT. */
export function checkOrderings({ name, distinct, withinGroup }: AggregateSite, count: 0 | 1): void {
  if (distinct) throw withinGroupError(name, 'DISTINCT_UNSUPPORTED', 'does not take DISTINCT.');
  if (withinGroup.length === count) return;
  if (withinGroup.length === 0) {
    throw withinGroupError(name, 'WITHIN_GROUP_MISSING', 'needs an argument or WITHIN GROUP (ORDER BY ...).');
  }
  const problem = count === 0 ? 'takes an argument or WITHIN GROUP, not both.' : 'takes one key in WITHIN GROUP.';
  throw withinGroupError(name, 'WRONG_NUM_ORDERINGS', problem);
}

/** The value of an argument that was declared `constant`. `what` is a noun phrase: "the accuracy". */
export function requiredValue(name: string, what: string, arg: Expression): NonNullable<Value> {
  const { value } = arg as Literal;
  if (value === null) throw mismatch(name, 'UNEXPECTED_NULL', `${what} cannot be NULL.`);
  return value;
}

export function checkRange(name: string, what: string, value: number, least: number, most: number): void {
  if (value >= least && value <= most) return;
  throw mismatch(name, 'VALUE_OUT_OF_RANGE', `${what} must be from ${least} to ${most}, not ${value}.`);
}
