import { readdir, stat } from 'node:fs/promises';
import type { Stats } from 'node:fs';
import { join } from 'node:path';
import { SqlError } from '../errors/sql-error';
import { checkLimit } from '../limits/limit';
import { FOLDER_DEPTH, LISTED_FILES } from '../limits/sources';
import type { DataFile } from './file-format';
import { mapConcurrently } from './map-concurrently';

/** Spark skips markers, checksums and unfinished copies, but not a partition column whose name starts with `_`. */
export function isHiddenName(name: string): boolean {
  return (name.startsWith('_') && !name.includes('=')) || name.startsWith('.') || name.endsWith('._COPYING_');
}

/** Gives undefined for a path that is not there. */
async function ifPresent<T>(path: string, action: Promise<T>): Promise<T | undefined> {
  try {
    return await action;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR') return undefined;
    const cause = code === 'EACCES' ? 'permission is denied' : `the system reports ${code}`;
    throw new SqlError('FAILED_READ_FILE.NO_HINT', `Cannot list ${path}: ${cause}.`, undefined, { cause: error });
  }
}

export function statIfPresent(path: string): Promise<Stats | undefined> {
  return ifPresent(path, stat(path));
}

export async function namesIn(directory: string): Promise<string[]> {
  return ((await ifPresent(directory, readdir(directory))) ?? []).sort();
}

/** The visible files in a folder, or the file itself, in order of name. A missing path has none. */
export async function listFiles(path: string, { recursive = false } = {}): Promise<DataFile[]> {
  let count = 0;
  const visit = async (current: string, depth: number): Promise<DataFile[]> => {
    const stats = await statIfPresent(current);
    if (stats?.isFile()) {
      checkLimit(LISTED_FILES, ++count);
      return [{ path: current, size: stats.size, modifiedMs: stats.mtimeMs }];
    }
    if (!stats?.isDirectory() || (depth > 0 && !recursive)) return [];
    checkLimit(FOLDER_DEPTH, depth);
    const names = (await namesIn(current)).filter((name) => !isHiddenName(name));
    return (await mapConcurrently(names, (name) => visit(join(current, name), depth + 1))).flat();
  };
  return visit(path, 0);
}
