import { resolve } from 'node:path';
import type { PartitionRecord, TableRecord } from '../../metastore/records';
import { findFormat, SourceOptions, type FileLayout } from '../sources';
import { schemaFromJson, type TableColumn } from './schema-json';

export interface TableLayout extends FileLayout {
  readonly schema: readonly TableColumn[];
}

export function layoutOf(table: TableRecord): TableLayout {
  const schema = schemaFromJson(table.schema);
  const firstPartitionColumn = schema.length - table.partitionColumns.length;
  return {
    format: findFormat(table.provider),
    options: new SourceOptions(table.options),
    schema,
    partitionColumns: table.partitionColumns.map((_, index) => firstPartitionColumn + index),
  };
}

export function partitionFolder(table: TableRecord, partition: Pick<PartitionRecord, 'location'>): string {
  return resolve(table.location, partition.location);
}
