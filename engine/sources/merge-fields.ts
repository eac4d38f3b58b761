import { quoteName } from '../errors/names';
import { SqlError } from '../errors/sql-error';
import type { Settings } from '../settings/settings';
import { arrayType, mapType, structType, type DataType, type Field } from '../types/data-type';
import { sameType } from '../types/predicates';
import { typeSql } from '../types/type-names';

/** The schema so far with one more file's, for `mergeSchema`. */
export function mergeFields(
  left: readonly Field[],
  right: readonly Field[],
  path: string,
  settings: Settings,
): Field[] {
  const merge = (a: DataType, b: DataType, name: string): DataType => {
    if (a.kind === 'void' || b.kind === 'void') return a.kind === 'void' ? b : a;
    if (a.kind === 'array' && b.kind === 'array') return arrayType(merge(a.element, b.element, name));
    if (a.kind === 'map' && b.kind === 'map') return mapType(merge(a.key, b.key, name), merge(a.value, b.value, name));
    if (a.kind === 'struct' && b.kind === 'struct') return structType(mergeFields(a.fields, b.fields, path, settings));
    if (a.kind === 'decimal' && b.kind === 'decimal' && a.scale === b.scale) return a.precision > b.precision ? a : b;
    if (sameType(a, b)) return a;
    const detail = `${quoteName(name)} is ${typeSql(b)} in ${path}, but ${typeSql(a)} in the files before it.`;
    throw new SqlError('CANNOT_MERGE_SCHEMAS', detail);
  };
  const merged = new Map(left.map((known) => [settings.nameKey(known.name), known]));
  for (const added of right) {
    const known = merged.get(settings.nameKey(added.name));
    merged.set(
      settings.nameKey(added.name),
      known ? { ...known, type: merge(known.type, added.type, known.name) } : added,
    );
  }
  return [...merged.values()];
}
