import { notImplemented } from '../../errors/sql-error';
import { parseTypeText } from '../../parser/text';
import { ORC_MERGE_SCHEMA } from '../../settings/definitions/orc';
import type { Settings } from '../../settings/settings';
import {
  arrayType,
  decimalType,
  field,
  mapType,
  STRING,
  structType,
  TIMESTAMP,
  type DataType,
  type Field,
} from '../../types/data-type';
import type { DataFile, FormatContext } from '../file-format';
import { mapConcurrently } from '../map-concurrently';
import { mergeFields } from '../merge-fields';
import type { StoredType } from './stored-type';
import { tailOf } from './tail';

/** The types that Spark stores as integers. */
const SPARK_TYPES = /^(timestamp_ntz|interval [a-z]+( to [a-z]+)?)$/;

export function typeOf(stored: StoredType, path: string, settings: Settings): DataType {
  const children = stored.children.map((child) => typeOf(child, path, settings));
  switch (stored.kind) {
    case 'array':
      return arrayType(children[0]);
    case 'map':
      return mapType(children[0], children[1]);
    case 'struct':
      return structType(children.map((type, index) => field(stored.names[index], type)));
    case 'uniontype':
      throw notImplemented(`ORC's union type, in ${path}`);
    case 'decimal':
      return decimalType(stored.precision, stored.scale);
    case 'string':
      return STRING;
    case 'char':
    case 'varchar':
      return { kind: 'string', bound: { kind: stored.kind, length: stored.length } };
    case 'instant':
      return TIMESTAMP;
    case 'int':
    case 'bigint':
      if (stored.sparkType?.startsWith('time(')) throw notImplemented(`the TIME column of ${path}`);
      if (stored.sparkType && SPARK_TYPES.test(stored.sparkType)) return parseTypeText(stored.sparkType, settings);
      return { kind: stored.kind };
    default:
      return { kind: stored.kind };
  }
}

/** The schema of the first file by name that has columns, or with `mergeSchema`, of all of them in that order. */
export async function inferOrcSchema(
  files: readonly DataFile[],
  { options, runner: { settings } }: FormatContext,
): Promise<readonly Field[] | undefined> {
  const fieldsOf = async (file: DataFile): Promise<Field[]> => {
    const { names, children } = (await tailOf(file)).root;
    return children.map((child, index) => field(names[index], typeOf(child, file.path, settings)));
  };
  const sorted = files.filter((file) => file.size > 0).sort((a, b) => (a.path < b.path ? -1 : 1));
  if (sorted.length > 0 && options.flag('mergeSchema', settings.get(ORC_MERGE_SCHEMA))) {
    const schemas = await mapConcurrently(sorted, fieldsOf);
    return schemas.reduce((merged, fields, index) => mergeFields(merged, fields, sorted[index].path, settings));
  }
  for (const file of sorted) {
    const fields = await fieldsOf(file);
    if (fields.length > 0) return fields;
  }
  return undefined;
}
