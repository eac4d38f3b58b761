import { foldersBelow } from '../../metastore/commit/files';
import type { PartitionRecord, TableRecord } from '../../metastore/records';
import { quoteTable } from '../catalog/names';
import { tableChanged } from '../catalog/table-changed';
import { checkWritable, filesIn, partitionFolder } from '../catalog/table-layout';
import { relationKey } from '../catalog/temporary-view';
import { notImplemented, SqlError } from '../errors/sql-error';
import type { Insert } from '../parser/syntax/command';
import type { Result } from '../runtime/result';
import { PARTITION_OVERWRITE_MODE } from '../settings/definitions/tables';
import { partitionPath, SourceOptions } from '../sources';
import { checkUnchanged, requireTable } from './checks';
import { done, type CommandContext } from './context';
import { rowsToInsert } from './insert-rows';
import { resolvePartition, type StaticPartition } from './partition-spec';
import { StagedRows } from './staged-rows';

export async function insert(command: Insert, context: CommandContext): Promise<Result> {
  const { catalog, relations, runner } = context;
  if (catalog.findTemporary(command.table.parts)?.kind === 'temporary-files') {
    throw notImplemented('INSERT into a temporary view over files', command.table.position);
  }
  const table = await requireTable(command.table, 'INSERT', catalog);
  await checkWritable(table);
  const partition = await resolvePartition(command.partition, table, context);
  checkStaticFirst(table, partition);
  const rows = new StagedRows(table, await rowsToInsert(command, table, partition, context), runner);
  const whole = wholePartition(table, partition);
  const replacesOnlyWritten =
    table.partitionColumns.length > 0 && !whole && overwriteMode(table, context) === 'DYNAMIC';
  if (command.overwrite && !replacesOnlyWritten && relations.used.has(relationKey(table))) {
    throw new SqlError('UNSUPPORTED_OVERWRITE.TABLE', `${quoteTable(table)} cannot be overwritten from itself.`);
  }
  const { committer, metastore } = await catalog.warehouse.store();
  const name = { database: table.database, name: table.name };
  let isSkipped = false;
  await committer.commit({
    scope: name,
    signal: runner.signal,
    stageIn: table.location,
    stage: (folder) => rows.stage(folder),
    async plan() {
      await checkUnchanged(table, catalog);
      // A partition that is named in full exists afterwards, even with no rows.
      const targets = whole ? [whole] : rows.partitions;
      const existing = await metastore.findPartitions(
        name,
        targets.map((target) => target.name),
      );
      isSkipped = command.ifPartitionNotExists && existing.length > 0;
      if (isSkipped) return {};
      const added = without(targets, existing);
      const adding = added.length > 0 ? [{ kind: 'add-partitions', table: name, partitions: added } as const] : [];
      if (!command.overwrite) return { changes: adding, add: rows.rowCount > 0 ? rows.moves(existing) : [] };

      // Rows that another statement added after this one read the table would be lost.
      const versionRead = relations.versionRead(table);
      if (versionRead !== undefined && versionRead !== (await metastore.journal.version(name))) {
        throw tableChanged(quoteTable(table));
      }
      const dropped = replacesOnlyWritten
        ? []
        : without(await metastore.listPartitions(name, partition.texts), targets);
      const folders = [...existing, ...added, ...dropped].map((replaced) => partitionFolder(table, replaced));
      return {
        changes: [{ kind: 'drop-partitions', table: name, names: dropped.map((gone) => gone.name) }, ...adding],
        add: rows.moves(existing),
        remove: await filesIn(table, table.partitionColumns.length > 0 ? folders : [table.location]),
        emptied: foldersBelow(
          table.location,
          dropped.map((gone) => `${partitionFolder(table, gone)}/.`),
        ),
      };
    },
  });
  return done(isSkipped ? 0 : rows.rowCount);
}

function without(partitions: readonly PartitionRecord[], others: readonly PartitionRecord[]): PartitionRecord[] {
  const names = new Set(others.map((partition) => partition.name));
  return partitions.filter((partition) => !names.has(partition.name));
}

/** The table's own option comes before the setting. */
function overwriteMode(table: TableRecord, { settings }: CommandContext): 'STATIC' | 'DYNAMIC' {
  const option = new SourceOptions(table.options).text('partitionOverwriteMode');
  return option === undefined ? settings.get(PARTITION_OVERWRITE_MODE) : PARTITION_OVERWRITE_MODE.parse(option);
}

function checkStaticFirst(table: TableRecord, { texts }: StaticPartition): void {
  if ([...texts.keys()].every((position) => position < texts.size)) return;
  const order = table.partitionColumns.join(', ');
  throw new SqlError(
    'INVALID_REQUEST',
    `A partition column with a value cannot follow one without, in the order ${order}.`,
  );
}

/** The one partition that a PARTITION clause names, if it gives every value. */
function wholePartition(table: TableRecord, { texts }: StaticPartition): PartitionRecord | undefined {
  if (texts.size === 0 || texts.size < table.partitionColumns.length) return undefined;
  const values = table.partitionColumns.map((_, position) => texts.get(position) ?? null);
  const name = partitionPath(table.partitionColumns, values);
  return { name, values, location: name };
}
