import { SqlError, type ErrorClass } from '../errors/sql-error';
import type { GeneratedRows } from '../functions/framework/definition';
import { newColumn, type Column, type Expression } from '../plan/expression';
import { extend, type Definition, type Plan } from '../plan/plan';
import type { ArrayType } from '../types/data-type';
import { define } from './relation';

/** A generator whose element has a column, and whose output has its final names. */
export interface Generation {
  readonly array: Expression;
  readonly element: Column;
  readonly outer: boolean;
  readonly columns: readonly Definition[];
}

export function generation(
  rows: GeneratedRows,
  aliases: readonly string[],
  mismatch: ErrorClass,
  outer: boolean = false,
): Generation {
  const { element: type, containsNull } = rows.array.type as ArrayType;
  const isOuter = outer || (rows.outer ?? false);
  const element = newColumn('element', type, containsNull || isOuter);
  const columns = rows.columns(element);
  if (aliases.length > 0 && aliases.length !== columns.length) {
    throw new SqlError(
      mismatch,
      `The generator gives ${columns.length} columns, but there are ${aliases.length} aliases.`,
    );
  }
  const definitions = columns.map(({ name, value }, index) => define(aliases[index] ?? name, value));
  return { array: rows.array, element, outer: isOuter, columns: definitions };
}

export function unnest(input: Plan, { array, element, outer }: Generation): Plan {
  return { kind: 'unnest', input, array, element, outer, output: [...input.output, element] };
}

/** The input's columns, the element, and the generator's columns. */
export function generate(input: Plan, generator: Generation): Plan {
  return extend(unnest(input, generator), generator.columns);
}
