import { converter } from '../../records/json/convert';
import type { JsonOptions } from '../../records/json/options';
import { parseRecord, type JsonNode } from '../../records/json/parser';
import { plainTimestamp } from '../../records/plain-values';
import { call, sql, text, typed, when } from '../../sql/build';
import { host } from '../../sql/host';
import { eachElement, unlessNull } from '../../sql/nested-values';
import { asPhysical, nullOf, packStruct } from '../../sql/physical-types';
import type { Sql } from '../../sql/tree';
import { STRING, type DataType, type MapType, type TypeKind } from '../../types/data-type';
import { once } from '../datetime/wall-clock';
import { areDistinct } from './native-json';

/** The types in which `json_transform` gives values. The rest come as text. */
const TRANSFORMED_TYPES: Partial<Record<TypeKind, string>> = {
  boolean: 'BOOLEAN',
  tinyint: 'TINYINT',
  smallint: 'SMALLINT',
  int: 'INTEGER',
  bigint: 'BIGINT',
  float: 'FLOAT',
  double: 'DOUBLE',
  map: 'JSON',
};

function structureOf(type: DataType): string {
  if (type.kind === 'array') return `[${structureOf(type.element)}]`;
  if (type.kind !== 'struct') return `"${TRANSFORMED_TYPES[type.kind] ?? 'VARCHAR'}"`;
  return `{${type.fields.map((field) => `${JSON.stringify(field.name)}:${structureOf(field.type)}`).join(',')}}`;
}

/** DuckDB's maps refuse a repeated key. */
function convertMap(json: Sql, type: MapType, options: JsonOptions): Sql {
  const convert = converter(type, options);
  const hosted = host(type, [typed(json, STRING)], (object: string) => {
    return convert(parseRecord(object, options)?.root as JsonNode, { isMalformed: false }) ?? null;
  });
  const values =
    type.value.kind === 'string'
      ? call('json_extract_string', json, text('$.*'))
      : eachElement((value) => convertPlain(value, type.value, options))(call('json_extract', json, text('$.*')));
  return once(call('json_keys', json), (keys) =>
    when(sql`NOT ${areDistinct(keys)}`, hosted).otherwise(call('map', keys, values)),
  );
}

/** From what `json_transform` gives to the type's physical form. */
function toPhysical(value: Sql, type: DataType, options: JsonOptions): Sql {
  switch (type.kind) {
    case 'struct': {
      const fields = type.fields.map((field) =>
        toPhysical(call('struct_extract', value, text(field.name)), field.type, options),
      );
      return unlessNull(value, packStruct(fields));
    }
    case 'array':
      return eachElement((element) => toPhysical(element, type.element, options))(value);
    case 'map':
      return when(sql`json_type(${value}) = 'OBJECT'`, convertMap(value, type, options)).otherwise(nullOf(type));
    case 'timestamp':
      return plainTimestamp(value, options.zone);
    default:
      return asPhysical(value, type);
  }
}

/** Converts a document that has passed `isPlainDocument`. */
export function convertPlain(json: Sql, type: DataType, options: JsonOptions): Sql {
  if (type.kind === 'map') return toPhysical(json, type, options);
  return once(call('json_transform', json, text(structureOf(type))), (value) => toPhysical(value, type, options));
}
