import { basename, dirname, join } from 'node:path';
import type { Move } from '../../../metastore/commit/journal';
import type { PartitionRecord, TableRecord } from '../../../metastore/records';
import { layoutOf, partitionFolder } from '../../catalog/table-layout';
import type { Plan } from '../../plan/plan';
import type { QueryRunner } from '../../runtime/query-runner';
import { writeFiles, type WrittenFiles } from '../../sources';
import { bucketsOf } from '../definitions/bucketing';

/** Files on their way into a table. All but `stage` are for use after it. */
export interface NewFiles {
  readonly isEmpty: boolean;
  readonly partitions: readonly PartitionRecord[];
  stage(folder: string): Promise<string[]>;
  moves(existing: readonly PartitionRecord[]): Move[];
}

/** A plan's rows on their way into a table: first files in a staging folder, then the moves that publish them. */
export class StagedRows implements NewFiles {
  private folder = '';
  private written: WrittenFiles = { files: [], partitions: [], rowCount: 0 };

  constructor(
    private readonly table: TableRecord,
    private readonly plan: Plan,
    private readonly runner: QueryRunner,
  ) {}

  get rowCount(): number {
    return this.written.rowCount;
  }

  get isEmpty(): boolean {
    return this.rowCount === 0;
  }

  /** Those that got rows, each at its default place. */
  get partitions(): PartitionRecord[] {
    return this.written.partitions.map(({ path, values }) => ({ name: path, values, location: path }));
  }

  async stage(folder: string): Promise<string[]> {
    this.folder = folder;
    const layout = { ...layoutOf(this.table), buckets: bucketsOf(this.table) };
    this.written = await writeFiles({ ...layout, plan: this.plan, directory: folder }, this.runner);
    return this.written.files.map((file) => join(folder, file));
  }

  /** `existing` are the table's partitions, which may have places of their own. */
  moves(existing: readonly PartitionRecord[]): Move[] {
    const places = new Map(existing.map((partition) => [partition.name, partition.location]));
    return this.written.files.map((file) => {
      const location = places.get(dirname(file)) ?? dirname(file);
      return { from: join(this.folder, file), to: join(partitionFolder(this.table, { location }), basename(file)) };
    });
  }
}
