import { SqlError } from '../../errors/sql-error';
import type { Cursor } from '../cursor';
import { parseName } from '../names';
import { atString, parseString } from '../strings';
import type { InsertDirectory, Pairs } from '../syntax/command';
import { parseClauses, parsePairs } from './clauses';
import { HiveStorageClauses } from './hive-storage';

/** A table can be named `directory`. */
export function atDirectory(cursor: Cursor): boolean {
  if (cursor.at('INSERT', 'OVERWRITE', 'LOCAL', 'DIRECTORY')) return true;
  return cursor.at('INSERT', 'OVERWRITE', 'DIRECTORY') && (atString(cursor, 3) || cursor.peek(3).keyword === 'USING');
}

/** From INSERT up to the query. */
export function parseDirectory(cursor: Cursor): Omit<InsertDirectory, 'query'> {
  const first = cursor.peek();
  cursor.expect('INSERT', 'OVERWRITE');
  const isLocal = cursor.accept('LOCAL');
  cursor.expect('DIRECTORY');
  const written = atString(cursor) ? [parseString(cursor)] : [];
  const { provider, options } = parseFormat(cursor);
  const isPath = ([key]: Pairs[number]): boolean => key.toLowerCase() === 'path';
  const paths = [...written, ...options.filter(isPath).map(([, value]) => value)];
  if (paths.length !== 1) {
    throw new SqlError('INVALID_REQUEST', "Give the folder once: after DIRECTORY, or as the option 'path'.", first);
  }
  if (isLocal && /^(?!file:)[a-z][a-z\d+.-]*:\//i.test(paths[0])) {
    throw new SqlError('LOCAL_MUST_WITH_SCHEMA_FILE', 'A LOCAL DIRECTORY is a path or a file: URI.', first);
  }
  return { kind: 'insert-directory', path: paths[0], provider, options: options.filter((pair) => !isPath(pair)) };
}

/** Without USING, the files are Hive's. */
function parseFormat(cursor: Cursor): Pick<InsertDirectory, 'provider' | 'options'> {
  if (cursor.accept('USING')) {
    return { provider: parseName(cursor).join('.'), options: cursor.accept('OPTIONS') ? parsePairs(cursor) : [] };
  }
  const storage = new HiveStorageClauses();
  parseClauses(cursor, storage.clauses(cursor));
  return { provider: 'hive', options: storage.applyTo({ options: [] }).options };
}
