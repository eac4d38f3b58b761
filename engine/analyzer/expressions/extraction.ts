import { didYouMean, quoteName } from '../../errors/names';
import { SqlError } from '../../errors/sql-error';
import type { FunctionContext } from '../../functions/framework/definition';
import type { Name } from '../../parser/syntax/expression';
import { display } from '../../plan/display';
import { literalOf, named, type Expression } from '../../plan/expression';
import type { Settings } from '../../settings/settings';
import { INT, STRING, type DataType, type StructType } from '../../types/data-type';
import { typeSql } from '../../types/type-names';

export function fieldIndex(struct: StructType, name: string, settings: Settings): number {
  const indexes = struct.fields.flatMap((field, index) => (settings.sameName(field.name, name) ? index : []));
  if (indexes.length === 1) return indexes[0];
  if (indexes.length > 1) {
    throw new SqlError(
      'AMBIGUOUS_REFERENCE_TO_FIELDS',
      `${typeSql(struct)} has more than one field ${quoteName(name)}.`,
    );
  }
  const names = struct.fields.map((field) => field.name);
  throw new SqlError(
    'FIELD_NOT_FOUND',
    `${typeSql(struct)} has no field ${quoteName(name)}.${didYouMean(name, names)}`,
  );
}

/** The struct whose fields a name picks: the type itself, or an array's element. */
function structIn(type: DataType): StructType | undefined {
  const inner = type.kind === 'array' ? type.element : type;
  return inner.kind === 'struct' ? inner : undefined;
}

/** A struct's field by position, or that field of each struct in an array. */
export function fieldAt(base: Expression, index: number, name: string, functions: FunctionContext): Expression {
  return named(name, functions.invoke('get_field', base, literalOf(index, INT), literalOf(name, STRING)), 'field');
}

/** `base[key]` and `base.key` are one operation in Spark. */
export function extract(base: Expression, key: Expression, functions: FunctionContext): Expression {
  const struct = structIn(base.type);
  if (struct && key.kind === 'literal' && typeof key.value === 'string') {
    return fieldAt(base, fieldIndex(struct, key.value, functions.settings), key.value, functions);
  }
  if (base.type.kind === 'array') return functions.invoke('get_array_item', base, key);
  if (base.type.kind === 'map') return functions.invoke('get_map_value', base, key);
  if (struct) {
    const detail = `A struct's field is picked by a string literal, not by "${display(key)}".`;
    throw new SqlError('INVALID_EXTRACT_FIELD_TYPE', detail);
  }
  const detail = `"${display(base)}" is ${typeSql(base.type)}; only a struct, an array or a map has parts.`;
  throw new SqlError('INVALID_EXTRACT_BASE_FIELD_TYPE', detail);
}

/** The rest of a dotted name, after its column. The result is named for the last part. */
export function extractPath(base: Expression, path: Name, functions: FunctionContext): Expression {
  return path.reduce((outer, part) => {
    const inner = extract(outer, literalOf(part, STRING), functions);
    return inner.kind === 'named' ? inner : named(part, inner, 'field');
  }, base);
}
