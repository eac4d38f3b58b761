export { checkStorable } from './check-storable';
export { discoverFiles, openFiles, type DiscoveredFiles, type FileQuery } from './discover-files';
export type { DataFile, FileFormat } from './file-format';
export { fileTableSource } from './file-scan';
export type {
  FileLayout,
  FileTable,
  ListedPartition,
  Partition,
  PartitionSelector,
  PartitionValues,
} from './file-table';
export { findFormat, isFormatName } from './formats';
export { isHiddenName, listFiles } from './listing';
export { fileUri, localPath } from './locations';
export { SourceOptions } from '../records/options';
export { DEFAULT_PARTITION, escapePathName, parsePartitionFolder, partitionPath } from './partition-names';
export { writeFiles, type FileWrite, type WrittenFiles, type WrittenPartition } from './write-files';
