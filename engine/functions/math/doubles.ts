import { literal } from '../../sql/literal';
import type { Operand, Sql } from '../../sql/tree';
import { DOUBLE } from '../../types/data-type';
import type { ScalarForm } from '../framework/scalar';

export function double(value: number): Operand {
  return literal(value, DOUBLE);
}

export const NAN: Operand = double(NaN);

/** Spark shows most mathematical functions in capitals. */
export function inCapitals(args: readonly string[], { name }: { readonly name: string }): string {
  return `${name.toUpperCase()}(${args.join(', ')})`;
}

/** A function from one DOUBLE to another. */
export function ofDouble(compute: (value: Sql) => Sql): ScalarForm {
  return { parameters: [DOUBLE], returns: DOUBLE, nullable: true, display: inCapitals, lower: ([x]) => compute(x) };
}

/** A function from two DOUBLEs to a third. */
export function ofTwoDoubles(compute: (first: Operand, second: Operand) => Sql): ScalarForm {
  return { parameters: [DOUBLE, DOUBLE], returns: DOUBLE, display: inCapitals, lower: ([x, y]) => compute(x, y) };
}
