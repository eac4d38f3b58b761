import { exactly } from '../../coercion/expected-type';
import type { Expression } from '../../plan/expression';
import type { Operand, Sql } from '../../sql/tree';
import { BOOLEAN, type Field } from '../../types/data-type';
import type { CallSite } from '../framework/definition';
import { arrayTypeOf } from './operand-types';

export type LambdaParameter = Pick<Field, 'type' | 'nullable'>;

export const CONDITION = exactly(BOOLEAN);

/** The lambda parameter that stands for an array's elements. */
export function elementOf(array: Expression): LambdaParameter {
  const { element, containsNull } = arrayTypeOf(array);
  return { type: element, nullable: containsNull };
}

/** A lambda's body over these values. Any that it has no parameter for are ignored. */
export function applyLambda({ apply }: Operand, ...values: Sql[]): Operand {
  if (!apply) throw new Error('The operand is not a lambda.');
  return apply(...values);
}

/** As `nullable`: what a lambda gives does not make the whole result NULL. */
export function hasNullableCollection({ args }: CallSite): boolean {
  return args.some((arg) => arg.kind !== 'lambda' && arg.nullable);
}
