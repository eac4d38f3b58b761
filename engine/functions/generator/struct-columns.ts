import { literalOf, type Expression } from '../../plan/expression';
import { INT, STRING, type StructType } from '../../types/data-type';
import type { FunctionContext, GeneratedRows } from '../framework/definition';

/** A column for each field of a struct. */
export function structColumns(struct: Expression, { invoke }: FunctionContext): ReturnType<GeneratedRows['columns']> {
  return (struct.type as StructType).fields.map(({ name }, index) => ({
    name,
    value: invoke('get_field', struct, literalOf(index, INT), literalOf(name, STRING)),
  }));
}
