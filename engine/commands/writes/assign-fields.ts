import { quoteName } from '../../errors/names';
import { SqlError } from '../../errors/sql-error';
import type { FunctionContext } from '../../functions/framework/definition';
import { literalOf, type Expression } from '../../plan/expression';
import { structField } from '../../sql/physical-types';
import { STRING, type Field } from '../../types/data-type';
import { withoutStringBounds } from '../../types/transform';
import { storedAs } from './store-assignment';
import { storeStep } from './string-bounds';

export interface FieldAssignment {
  /** The fields that lead to the place. Empty for the whole value. */
  readonly path: readonly string[];
  readonly value: Expression;
}

/** A column's value after assignments to it, or to fields inside it. Assigning to a field of NULL makes a struct. */
export function assign(
  current: Expression,
  column: Field,
  assignments: readonly FieldAssignment[],
  functions: FunctionContext,
): Expression {
  const { settings } = functions;
  if (assignments.length === 0) return current;
  if (assignments.some(({ path }) => path.length === 0)) {
    if (assignments.length === 1) return storedAs(assignments[0].value, column, true, settings);
    throw new SqlError('DUPLICATE_ASSIGNMENTS', `${quoteName(column.name)} is given two values.`);
  }
  const fields = column.type.kind === 'struct' ? column.type.fields : [];
  const stray = assignments.find(({ path }) => !fields.some(({ name }) => settings.sameName(name, path[0])));
  if (stray)
    throw new SqlError('FIELD_NOT_FOUND', `${quoteName(column.name)} has no field ${quoteName(stray.path[0])}.`);
  const namesAndValues = fields.flatMap((field, index) => {
    const old = storeStep(`field ${index}`, current, withoutStringBounds(field.type), (struct) =>
      structField(struct, index),
    );
    const own = assignments.filter(({ path }) => settings.sameName(field.name, path[0]));
    const inside = own.map(({ path, value }) => ({ path: path.slice(1), value }));
    return [literalOf(field.name, STRING), assign(old, field, inside, functions)];
  });
  return functions.invoke('named_struct', ...namesAndValues);
}
