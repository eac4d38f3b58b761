import { SqlError } from '../../errors/sql-error';
import { checkLimit } from '../../limits/limit';
import { INFERRED_FIELDS } from '../../limits/sources';
import { arrayType, field, STRING, structType, VOID, type DataType, type Field } from '../../types/data-type';
import type { DataFile, FormatContext } from '../file-format';
import { mapConcurrently } from '../map-concurrently';
import { jsonOptions, type JsonOptions } from './options';
import { shapeOf, widerLeafType, type Shape } from './shape';

/** Sorted by name. A field that is only ever an empty object is left out, and so is one without a name. */
function fieldsOf(shapes: readonly Shape[], options: JsonOptions): Field[] {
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
function typeOf(shapes: readonly Shape[], options: JsonOptions): DataType | undefined {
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

export async function inferJsonSchema(
  files: readonly DataFile[],
  { options: given, runner }: FormatContext,
): Promise<readonly Field[]> {
  const options = jsonOptions(given, runner.settings, runner.signal);
  const shapes = await mapConcurrently(files, (file) => shapeOf(file, options));
  for (const { fieldCount } of shapes) checkLimit(INFERRED_FIELDS, fieldCount);
  const fields = fieldsOf(
    shapes.map((shape) => shape.root),
    options,
  );
  const bad = shapes.findIndex((shape) => shape.malformed !== undefined);
  if (bad >= 0 && options.mode === 'FAILFAST') {
    const detail = `The mode is FAILFAST, and the record ${shapes[bad].malformed} in ${files[bad].path} is malformed.`;
    throw new SqlError('MALFORMED_RECORD_IN_PARSING.WITHOUT_SUGGESTION', detail);
  }
  if (bad >= 0 && options.mode === 'PERMISSIVE' && !fields.some(({ name }) => name === options.corruptColumn)) {
    fields.push(field(options.corruptColumn, STRING));
    fields.sort((a, b) => (a.name < b.name ? -1 : 1));
  }
  return fields;
}
