import { ANY, implicitType, type ExpectedType } from '../../coercion/expected-type';
import { literalOf, type Expression } from '../../plan/expression';
import { VOID, type Field } from '../../types/data-type';
import type { Value } from '../../values/value';

export interface Parameter {
  readonly kind: 'parameter';
  readonly expected: ExpectedType;
  /** Lets a call pass it as `name => value`. */
  readonly name?: string;
  readonly isOptional?: boolean;
  readonly defaultValue?: Expression;
  /** Takes all the remaining arguments, which may be none. */
  readonly isRepeated?: boolean;
  readonly folding?: 'required' | 'if-possible';
  /** For a lambda: its parameters, given the arguments before it and how many parameters it was written with. */
  readonly lambdaParameters?: LambdaParameters;
}

type LambdaParameters = (earlier: readonly Expression[], arity: number) => readonly Pick<Field, 'type' | 'nullable'>[];

/** A bare type is a required parameter, to which Spark's implicit casts apply. */
export type ParameterSpec = ExpectedType | Parameter;

export function toParameter(spec: ParameterSpec): Parameter {
  return spec.kind === 'parameter' ? spec : { kind: 'parameter', expected: spec };
}

/** With a default, a missing argument is filled in and shows in the column's name; without one it is just absent. */
export function optional(spec: ParameterSpec, defaultValue?: Value): Parameter {
  const parameter = { ...toParameter(spec), isOptional: true };
  if (defaultValue === undefined) return parameter;
  const type = implicitType(VOID, parameter.expected, true) ?? VOID;
  return { ...parameter, defaultValue: literalOf(defaultValue, type) };
}

export function repeated(spec: ParameterSpec): Parameter {
  return { ...toParameter(spec), isRepeated: true };
}

export function keyword(name: string, spec: ParameterSpec): Parameter {
  return { ...toParameter(spec), name };
}

/** The argument must be foldable, and arrives as a literal. */
export function constant(spec: ParameterSpec): Parameter {
  return { ...toParameter(spec), folding: 'required' };
}

/** A foldable argument arrives as a literal, so that lowering can choose by its value. */
export function folded(spec: ParameterSpec): Parameter {
  return { ...toParameter(spec), folding: 'if-possible' };
}

/** In `lower`, a lambda's operand has `apply`. `result` is what its body must give. */
export function lambdaOf(lambdaParameters: LambdaParameters, result: ExpectedType = ANY): Parameter {
  return { kind: 'parameter', expected: result, lambdaParameters };
}
