import { arrayType, mapType, STRING, structType, type DataType } from './data-type';

/** Rebuilds a type from the inside out. */
export function transformType(type: DataType, change: (type: DataType) => DataType): DataType {
  const inner = (child: DataType): DataType => transformType(child, change);
  switch (type.kind) {
    case 'array':
      return change(arrayType(inner(type.element), type.containsNull));
    case 'map':
      return change(mapType(inner(type.key), inner(type.value), type.valueContainsNull));
    case 'struct':
      return change(structType(type.fields.map((field) => ({ ...field, type: inner(field.type) }))));
    default:
      return change(type);
  }
}

/** CHAR and VARCHAR, at any depth, as STRING. */
export function withoutStringBounds(type: DataType): DataType {
  return transformType(type, (inner) => (inner.kind === 'string' && inner.bound ? STRING : inner));
}

/** The type with NULL allowed at every depth, as everything stored in files is. */
export function asNullable(type: DataType): DataType {
  return transformType(type, (inner) => {
    if (inner.kind === 'array') return arrayType(inner.element);
    if (inner.kind === 'map') return mapType(inner.key, inner.value);
    return inner.kind === 'struct' ? structType(inner.fields.map((field) => ({ ...field, nullable: true }))) : inner;
  });
}
