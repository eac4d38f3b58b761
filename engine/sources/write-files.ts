import { notImplemented } from '../errors/sql-error';
import type { Plan } from '../plan/plan';
import type { QueryRunner } from '../runtime/query-runner';
import type { FileLayout, PartitionValues } from './file-table';

export interface FileWrite extends FileLayout {
  /** Its output has the schema's types, in the schema's order. A static partition's value is a constant column. */
  readonly plan: Plan;
  /** An empty or missing staging folder. The caller syncs what is written there, and removes it after a failure. */
  readonly directory: string;
}

export interface WrittenPartition {
  readonly values: PartitionValues;
  /** Relative to the staging folder: `a=1/b=x`. */
  readonly path: string;
}

export interface WrittenFiles {
  /** Relative to the staging folder, with names that no other write has. */
  readonly files: readonly string[];
  /** Those that got rows. Empty without partition columns. */
  readonly partitions: readonly WrittenPartition[];
  readonly rowCount: number;
}

export async function writeFiles(write: FileWrite, runner: QueryRunner): Promise<WrittenFiles> {
  throw notImplemented(`writing ${write.format.name} files`);
}
