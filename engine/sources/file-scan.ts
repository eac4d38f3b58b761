import { notImplemented } from '../errors/sql-error';
import type { TableSource } from '../plan/table-source';
import type { QueryRunner } from '../runtime/query-runner';
import type { FileTable } from './file-table';

/** A source for the statement that `runner` serves. */
export function fileTableSource(table: FileTable, runner: QueryRunner): TableSource {
  throw notImplemented(`reading ${table.format.name} files`);
}
