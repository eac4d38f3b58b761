import type { PartitionRecord, TableRecord } from '../../../metastore/records';
import { listFolder, partitionFolder } from '../../catalog/table-layout';
import { mapConcurrently } from '../../sources/map-concurrently';
import type { CommandContext } from '../context';

async function bytesIn(table: TableRecord, folder: string): Promise<number> {
  return (await listFolder(table, folder)).reduce((sum, file) => sum + file.size, 0);
}

export function partitionBytes(table: TableRecord, partition: PartitionRecord): Promise<number> {
  return bytesIn(table, partitionFolder(table, partition));
}

/** The size of the files that a table reads. */
export async function tableBytes(table: TableRecord, { catalog }: CommandContext): Promise<number> {
  if (table.partitionColumns.length === 0) return bytesIn(table, table.location);
  const partitions = await (await catalog.warehouse.store()).metastore.listPartitions(table);
  const sizes = await mapConcurrently(partitions, (partition) => partitionBytes(table, partition));
  return sizes.reduce((sum, size) => sum + size, 0);
}
