import { call, clause, isNull, lambda, NULL, when } from '../sql/build';
import type { Sql } from '../sql/tree';

export type Conversion = (value: Sql) => Sql;

/** Known by identity, so that a column with nothing to convert stays bare. */
export const UNCHANGED: Conversion = (value) => value;

export function eachElement(convert: Conversion): Conversion {
  if (convert === UNCHANGED) return UNCHANGED;
  return (array) =>
    call(
      'list_transform',
      array,
      lambda((element) => convert(element)),
    );
}

/** Over one of a map's entries. */
export const keyOf: Conversion = (entry) => clause`(${entry}).key`;
export const valueOf: Conversion = (entry) => clause`(${entry}).value`;

/** From a list of entries to a map. */
export function entriesToMap(key: Conversion, value: Conversion): Conversion {
  const convert = eachElement(
    (entry) => clause`struct_pack(key := ${key(keyOf(entry))}, value := ${value(valueOf(entry))})`,
  );
  return (entries) => call('map_from_entries', convert(entries));
}

export function eachEntry(key: Conversion, value: Conversion): Conversion {
  if (key === UNCHANGED && value === UNCHANGED) return UNCHANGED;
  return (map) => entriesToMap(key, value)(call('map_entries', map));
}

export function unlessNull(value: Sql, result: Sql): Sql {
  return when(isNull(value), NULL).otherwise(result);
}
