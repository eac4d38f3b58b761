import { SqlError, type ErrorClass } from '../errors/sql-error';
import { call, clause } from '../sql/build';
import { nullOf } from '../sql/physical-types';
import { raise } from '../sql/raise';
import type { Operand, Sql } from '../sql/tree';
import { isNumeric } from '../types/predicates';
import { typeSql } from '../types/type-names';
import type { Value } from '../values/value';
import { valueText } from '../values/value-text';
import { orElse, type CastStep } from './conversion';

export type Failure = 'malformed' | 'overflow';

const LONGEST_SHOWN_VALUE = 200;

function classOf(failure: Failure, { to, origin }: CastStep): ErrorClass {
  if (failure === 'malformed') return 'CAST_INVALID_INPUT';
  if (origin === 'store') return 'CAST_OVERFLOW_IN_TABLE_INSERT';
  return to.kind === 'decimal' ? 'NUMERIC_VALUE_OUT_OF_RANGE.WITH_SUGGESTION' : 'CAST_OVERFLOW';
}

/** The message, around the value if that is a string or a number. */
function messageOf<Shown>(failure: Failure, { from, to }: CastStep, shown: Shown): (string | Shown)[] {
  const problem = failure === 'malformed' ? 'is not a valid' : 'is out of range for';
  const ending = ` ${problem} ${typeSql(to)}. Use try_cast to get NULL instead.`;
  if (from.kind === 'string') return ["The string '", shown, `'${ending}`];
  return isNumeric(from) ? ['The value ', shown, ending] : [`A value of type ${typeSql(from)}${ending}`];
}

/** Raises the error in ANSI mode, and gives NULL otherwise. */
export function reject(failure: Failure, value: Value, cast: CastStep): null {
  if (cast.mode !== 'ansi') return null;
  const shown = valueText(value, cast.from, cast.settings.zone).slice(0, LONGEST_SHOWN_VALUE);
  throw new SqlError(classOf(failure, cast), messageOf(failure, cast, shown).join(''));
}

/** `reject` for the rows that reach it. */
export function rejected(failure: Failure, value: Operand, cast: CastStep): Sql {
  if (cast.mode !== 'ansi') return nullOf(cast.to);
  const shown = call('left', clause`CAST(${value} AS VARCHAR)`, LONGEST_SHOWN_VALUE);
  return raise(cast.to, classOf(failure, cast), ...messageOf(failure, cast, shown));
}

/** `attempt`, whose NULL for a value that is not NULL means a failure. */
export function orRejected(failure: Failure, attempt: Sql, value: Operand, cast: CastStep): Sql {
  return cast.mode === 'ansi' ? orElse(value, attempt, rejected(failure, value, cast)) : attempt;
}
