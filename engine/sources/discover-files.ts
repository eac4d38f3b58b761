import { notImplemented } from '../errors/sql-error';
import type { TableSource } from '../plan/table-source';
import type { QueryRunner } from '../runtime/query-runner';
import type { Field } from '../types/data-type';
import type { FileFormat } from './file-format';
import type { FileLayout, ListedPartition } from './file-table';
import type { SourceOptions } from './options';

export interface FileQuery {
  readonly format: FileFormat;
  readonly options: SourceOptions;
  /** As the user wrote it: a file, a folder or a glob, perhaps as a `file:` URI. */
  readonly path: string;
  /** The declared columns, or those of an earlier discovery. Without them, they are inferred. */
  readonly schema?: readonly Field[];
}

export interface DiscoveredFiles extends FileLayout {
  readonly partitions: readonly ListedPartition[];
}

/** Lists a path, and finds its partitions and columns. Rejects with PATH_NOT_FOUND or UNABLE_TO_INFER_SCHEMA. */
export async function discoverFiles(query: FileQuery, runner: QueryRunner): Promise<DiscoveredFiles> {
  throw notImplemented(`reading ${query.format.name} files`);
}

/** The files at a path as they are now, for one statement: a temporary view, or ``format.`path` ``. */
export async function openFiles(query: FileQuery, runner: QueryRunner): Promise<TableSource> {
  throw notImplemented(`reading ${query.format.name} files`);
}
