import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { limitExceeded } from '../limits/limit';
import { PARTITION_NAME_BYTES } from '../limits/sources';
import { clause, identifier, sql, text, when } from '../sql/build';
import { raise } from '../sql/raise';
import type { Sql } from '../sql/tree';
import { STRING, type Field } from '../types/data-type';
import type { PartitionValues } from './file-table';
import { mapConcurrently } from './map-concurrently';
import { DEFAULT_PARTITION } from './partition-names';

// DuckDB escapes folder names in its own way, so it is given each value in hexadecimal and the files are moved afterwards.
// Hexadecimal doubles a value's length, so each value is spread over several levels of folders.

const LEVELS_PER_VALUE = 3;
const DIGITS_PER_LEVEL = (2 * PARTITION_NAME_BYTES.maximum) / LEVELS_PER_VALUE;

export interface PartitionKeys {
  readonly names: readonly Sql[];
  /** SELECT items that define them. */
  readonly items: readonly Sql[];
}

/** `values` are strings. The keys' names differ from those of `schema`. */
export function partitionKeys(values: readonly Sql[], schema: readonly Field[]): PartitionKeys {
  let prefix = 'key';
  while (schema.some(({ name }) => name.toLowerCase().startsWith(prefix))) prefix += '_';
  const { errorClass, detail } = limitExceeded(PARTITION_NAME_BYTES);
  const levels = values.flatMap((value) => {
    const digits = when(
      sql`strlen(${value}) > ${PARTITION_NAME_BYTES.maximum}`,
      raise(STRING, errorClass, detail),
    ).otherwise(sql`hex(coalesce(nullif(${value}, ${text(DEFAULT_PARTITION)}), ''))`);
    return Array.from(
      { length: LEVELS_PER_VALUE },
      (_, level) => sql`'x' || substr(${digits}, ${level * DIGITS_PER_LEVEL + 1}, ${DIGITS_PER_LEVEL})`,
    );
  });
  const names = levels.map((_, index) => identifier(`${prefix}${index}`));
  return { names, items: levels.map((level, index) => clause`${level} AS ${names[index]}`) };
}

/** The values of a file that DuckDB wrote, from its path below the folder that it was given. */
export function valuesOfKeys(path: string): PartitionValues {
  const levels = path
    .split('/')
    .slice(0, -1)
    .map((folder) => folder.slice(folder.indexOf('=x') + 2));
  return Array.from({ length: levels.length / LEVELS_PER_VALUE }, (_, index) => {
    const digits = levels.slice(index * LEVELS_PER_VALUE, (index + 1) * LEVELS_PER_VALUE).join('');
    return Buffer.from(digits, 'hex').toString() || null;
  });
}

/** Every file, relative to the folder. Unlike a table's listing, this fails rather than pass over anything. */
export async function filesUnder(directory: string): Promise<string[]> {
  const entries = await readdir(directory, { withFileTypes: true });
  const found = await mapConcurrently(entries, async (entry) =>
    entry.isDirectory()
      ? (await filesUnder(join(directory, entry.name))).map((file) => join(entry.name, file))
      : [entry.name],
  );
  return found.flat();
}
