import type { Journal } from './commit/journal';
import type { DatabaseRecord, PartitionRecord, RelationRecord, RelationSummary, TableName } from './records';

/** For some partition columns, by position, the text that the value must have. */
export type PartitionFilter = ReadonlyMap<number, string | null>;

/** Databases, tables and partitions. Lists are in order of name. Every change goes through the journal. */
export interface Metastore {
  readonly journal: Journal;
  listDatabases(): Promise<string[]>;
  findDatabase(name: string): Promise<DatabaseRecord | undefined>;
  listRelations(database: string): Promise<RelationSummary[]>;
  findRelation(table: TableName): Promise<RelationRecord | undefined>;
  listPartitions(table: TableName, filter?: PartitionFilter): Promise<PartitionRecord[]>;
  /** Those of the named partitions that exist. */
  findPartitions(table: TableName, names: readonly string[]): Promise<PartitionRecord[]>;
  close(): void;
}
