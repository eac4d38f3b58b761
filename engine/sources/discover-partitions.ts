import { basename, dirname } from 'node:path';
import { quoteName } from '../errors/names';
import { SqlError } from '../errors/sql-error';
import type { DataFile } from './file-format';
import type { ListedPartition } from './file-table';
import { parsePartitionFolder } from './partition-names';

export interface PartitionTree {
  /** Outermost first. Empty if no folder is named `name=value`. */
  readonly names: readonly string[];
  readonly partitions: readonly ListedPartition[];
}

interface Leaf extends ListedPartition {
  readonly names: readonly string[];
  /** The folder above its partition folders, or the leaf itself if it has none. */
  readonly base: string;
}

/** Walks up from a folder of files to a base path, or to the first plain folder above a partition folder. */
function readLeaf(directory: string, files: readonly DataFile[], basePaths: ReadonlySet<string>): Leaf {
  const names: string[] = [];
  const values: (string | null)[] = [];
  let current = directory;
  for (; !basePaths.has(current) && current !== '/'; current = dirname(current)) {
    const folder = parsePartitionFolder(basename(current));
    if (!folder && names.length > 0) break;
    if (!folder) continue;
    names.unshift(folder.name);
    values.unshift(folder.value);
  }
  return { directory, files, names, values, base: names.length > 0 ? current : directory };
}

export function discoverPartitions(files: readonly DataFile[], basePaths: ReadonlySet<string>): PartitionTree {
  const byDirectory = new Map<string, DataFile[]>();
  for (const file of files) {
    const siblings = byDirectory.get(dirname(file.path));
    if (siblings) siblings.push(file);
    else byDirectory.set(dirname(file.path), [file]);
  }
  const leaves = [...byDirectory].map(([directory, inside]) => readLeaf(directory, inside, basePaths));
  const partitions = leaves.filter((leaf) => leaf.names.length > 0);
  if (partitions.length === 0) return { names: [], partitions: [] };

  const [first] = partitions;
  const stray = leaves.find((leaf) => leaf.base !== first.base);
  if (stray) {
    const detail = `The files lie under more than one root: ${first.base} and ${stray.base}. If these are parts of one table, name its root in the option basePath.`;
    throw new SqlError('CONFLICTING_DIRECTORY_STRUCTURES', detail);
  }
  const columnsOf = (leaf: Leaf): string => leaf.names.map((name) => quoteName(name)).join(', ');
  const other = partitions.find((leaf) => columnsOf(leaf).toLowerCase() !== columnsOf(first).toLowerCase());
  if (other) {
    const detail = `${first.directory} is partitioned by ${columnsOf(first)}, but ${other.directory} by ${columnsOf(other)}.`;
    throw new SqlError('CONFLICTING_PARTITION_COLUMN_NAMES', detail);
  }
  return { names: first.names, partitions };
}
