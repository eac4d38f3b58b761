import { call, clause, list, NULL, sql, text, word } from '../sql/build';
import { printSql } from '../sql/printer';
import type { Sql } from '../sql/tree';
import type { DataFile, FileScan, ReadRequest } from './file-format';
import { withoutGlobbing } from './locations';
import { explainReadError } from './read-errors';

/** One call of a DuckDB reader, over those of a request's files that it can read alike. */
export interface ScanPart extends FileScan {
  /** Positions in the request's files. `fileIndex` counts within these. */
  readonly positions: readonly number[];
}

/** The virtual column of DuckDB's file readers. */
export const FILE_INDEX: Sql = word('file_index');

/** A reader's columns are renamed by position, which keeps a file's own names out of the statement. */
export function storedColumn(index: number): Sql {
  return word(`stored${index}`);
}

export function fileList(paths: readonly string[]): Sql {
  return clause`[${list(paths.map((path) => text(withoutGlobbing(path))))}]`;
}

export function callReader(reader: string, paths: readonly string[], columnCount: number, ...options: Sql[]): Sql {
  const names = Array.from({ length: columnCount }, (_, index) => storedColumn(index));
  return clause`${call(reader, fileList(paths), clause`hive_partitioning = false`, ...options)} AS files(${list(names)})`;
}

/** The readers' `columns` option takes each type as a string. */
export function typeAsText(type: Sql): Sql {
  return text(
    printSql(type, () => {
      throw new Error('A type holds no host call');
    }),
  );
}

export function pathsAt(files: readonly DataFile[], positions: readonly number[]): string[] {
  return positions.map((position) => files[position].path);
}

/** The positions of equal keys, in order of first appearance. */
export function groupPositions<Key>(keys: readonly Key[]): Map<Key, number[]> {
  const groups = new Map<Key, number[]>();
  keys.forEach((key, position) => {
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(position);
  });
  return groups;
}

export function unionScans(parts: readonly ScanPart[], { files, needed, needsFileIndex }: ReadRequest): FileScan {
  const explainError = explainReadError(files);
  if (parts.length === 1 && parts[0].positions.length === files.length) return { ...parts[0], explainError };
  const columns = needed.map((_, index) => word(`part${index}`));
  const selects = parts.map((part) => {
    const position = needsFileIndex ? clause`[${list(part.positions)}][CAST(${part.fileIndex} AS BIGINT) + 1]` : NULL;
    return sql`SELECT ${list([position, ...part.columns])} FROM ${part.from}`;
  });
  const from = clause`(${balancedUnion(selects)}) AS parts(${list([FILE_INDEX, ...columns])})`;
  return { from, columns, fileIndex: FILE_INDEX, explainError };
}

/** A chain of unions nests as deep as it is long, and DuckDB limits the depth. */
function balancedUnion(selects: readonly Sql[]): Sql {
  if (selects.length === 1) return selects[0];
  const half = selects.length >> 1;
  return sql`${balancedUnion(selects.slice(0, half))} UNION ALL ${balancedUnion(selects.slice(half))}`;
}
