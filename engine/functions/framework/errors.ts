import { describeExpected, type ExpectedType } from '../../coercion/expected-type';
import { quoteName } from '../../errors/names';
import { SqlError } from '../../errors/sql-error';
import { display } from '../../plan/display';
import type { Expression } from '../../plan/expression';
import { typeSql } from '../../types/type-names';

/** A DATATYPE_MISMATCH in a call of `name`. `problem` is a sentence that starts in lower case. */
export function mismatch(name: string, subclass: string, problem: string): SqlError {
  return new SqlError(`DATATYPE_MISMATCH.${subclass}`, `In ${quoteName(name)}, ${problem}`);
}

export function unexpectedInput(name: string, index: number, arg: Expression, expected: ExpectedType): SqlError {
  const found = `"${display(arg)}" is ${typeSql(arg.type)}`;
  return mismatch(
    name,
    'UNEXPECTED_INPUT_TYPE',
    `argument ${index + 1} must be ${describeExpected(expected)}, but ${found}.`,
  );
}

export function notFoldable(name: string, index: number, arg: Expression): SqlError {
  return mismatch(name, 'NON_FOLDABLE_INPUT', `argument ${index + 1} must be a constant, not "${display(arg)}".`);
}

/** `expected` is such as "2 or 3", or "an even number of". */
export function wrongArgumentCount(name: string, expected: string, given: number): SqlError {
  const noun = /(^| )1$/.test(expected) ? 'argument' : 'arguments';
  return new SqlError(
    'WRONG_NUM_ARGS.WITHOUT_SUGGESTION',
    `${quoteName(name)} takes ${expected} ${noun}, not ${given}.`,
  );
}
