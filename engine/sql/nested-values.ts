import { call, clause, isNull, lambda, NULL, when } from './build';
import type { Sql } from './tree';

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

export function eachEntry(key: Conversion, value: Conversion): Conversion {
  if (key === UNCHANGED && value === UNCHANGED) return UNCHANGED;
  const convert = eachElement((entry) => call('row', key(clause`(${entry}).key`), value(clause`(${entry}).value`)));
  return (map) => call('map_from_entries', convert(call('map_entries', map)));
}

export function unlessNull(value: Sql, result: Sql): Sql {
  return when(isNull(value), NULL).otherwise(result);
}
