import { checkLimit } from '../../limits/limit';
import { INFERRED_FIELDS } from '../../limits/sources';
import { arrayType, field, STRING, structType, VOID, type DataType, type Field } from '../../types/data-type';
import type { JsonOptions } from './options';
import { widerLeafType, type Shape } from './shape';

/** Sorted by name. A field that is only ever an empty object is left out, and so is one without a name. */
export function fieldsOf(shapes: readonly Shape[], options: JsonOptions): Field[] {
  const names = new Set(shapes.flatMap((shape) => [...shape.fields.keys()]));
  checkLimit(INFERRED_FIELDS, names.size);
  return [...names].sort().flatMap((name) => {
    const type =
      name === ''
        ? undefined
        : typeOf(
            shapes.flatMap((shape) => shape.fields.get(name) ?? []),
            options,
          );
    return type ? field(name, type) : [];
  });
}

/** `shapes` are those of one place in each file. */
export function typeOf(shapes: readonly Shape[], options: JsonOptions): DataType | undefined {
  const leaf = shapes.map((shape) => shape.leafType).reduce(widerLeafType, VOID);
  const isObject = shapes.some((shape) => shape.forms.has('object'));
  const elements = shapes.flatMap((shape) => shape.element ?? []);
  if ([leaf !== VOID, isObject, elements.length > 0].filter(Boolean).length > 1) return STRING;
  if (isObject) {
    const fields = fieldsOf(shapes, options);
    return fields.length > 0 ? structType(fields) : undefined;
  }
  if (elements.length > 0) {
    const element = typeOf(elements, options);
    return element && arrayType(element);
  }
  if (leaf !== VOID) return leaf;
  return options.dropFieldIfAllNull ? undefined : STRING;
}
