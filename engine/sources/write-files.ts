import { randomUUID } from 'node:crypto';
import { mkdir, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { castTo } from '../coercion/cast-to';
import type { NativeErrorRule } from '../errors/native-error';
import { SqlError } from '../errors/sql-error';
import { checkLimit } from '../limits/limit';
import { PARTITION_NAME_BYTES } from '../limits/sources';
import { columnSql } from '../lowering/column-names';
import { newColumn } from '../plan/expression';
import { extend, type Plan } from '../plan/plan';
import type { QueryRunner } from '../runtime/query-runner';
import { clause, list, sql, text } from '../sql/build';
import type { Sql } from '../sql/tree';
import { STRING } from '../types/data-type';
import { checkStorable } from './check-storable';
import { checkFileOptions } from './file-filter';
import type { CopyRecipe } from './file-format';
import type { FileLayout, PartitionValues } from './file-table';
import { mapConcurrently } from './map-concurrently';
import { filesUnder, partitionKeys, valuesOfKeys } from './partition-keys';
import { partitionPath } from './partition-names';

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

function writeFailure(directory: string): NativeErrorRule {
  return (message) => {
    const cause = /^IO Error:.*(Permission denied|Read-only file system|Too many open files|File too large)/.exec(
      message,
    );
    return cause
      ? new SqlError('TASK_WRITE_FAILED', `Cannot write to ${directory}: ${cause[1].toLowerCase()}.`)
      : undefined;
  };
}

async function copy(plan: Plan, recipe: CopyRecipe, target: string, runner: QueryRunner): Promise<number> {
  const statement = (select: Sql): Sql =>
    sql`COPY (SELECT ${list(recipe.items)} FROM (${select})) TO ${text(target)} (${list(recipe.copyOptions)})`;
  const [[count]] = await runner.runOver(plan, statement, writeFailure(target));
  return Number(count);
}

function fileName(index: number, writeId: string, { extension }: CopyRecipe): string {
  return `part-${String(index).padStart(5, '0')}-${writeId}-c000${extension}`;
}

async function writePartitioned(write: FileWrite, recipe: CopyRecipe, runner: QueryRunner): Promise<WrittenFiles> {
  const { plan, schema, partitionColumns, directory } = write;
  const texts = partitionColumns.map((position) => ({
    column: newColumn('', STRING),
    expression: castTo(plan.output[position], STRING, runner.settings),
  }));
  const keys = partitionKeys(
    texts.map(({ column }) => columnSql(column)),
    schema,
  );
  const scratch = join(directory, 'unnamed');
  const keyed = {
    ...recipe,
    items: [...recipe.items, ...keys.items],
    // The statement may run twice, and OVERWRITE clears what the first run left.
    copyOptions: [...recipe.copyOptions, clause`PARTITION_BY (${list(keys.names)})`, clause`OVERWRITE true`],
  };
  const rowCount = await copy(extend(plan, texts), keyed, scratch, runner);

  const names = partitionColumns.map((position) => schema[position].name);
  const writeId = randomUUID();
  const partitions = new Map<string, WrittenPartition>();
  const files = await mapConcurrently(await filesUnder(scratch), async (written, index) => {
    const values = valuesOfKeys(written);
    const path = partitionPath(names, values);
    for (const folder of path.split('/')) checkLimit(PARTITION_NAME_BYTES, Buffer.byteLength(folder));
    partitions.set(path, { values, path });
    const file = join(path, fileName(index, writeId, recipe));
    await mkdir(join(directory, path), { recursive: true });
    await rename(join(scratch, written), join(directory, file));
    return file;
  });
  await rm(scratch, { recursive: true, force: true });
  return { files, partitions: [...partitions.values()], rowCount };
}

async function writeWhole(write: FileWrite, recipe: CopyRecipe, runner: QueryRunner): Promise<WrittenFiles> {
  const file = fileName(0, randomUUID(), recipe);
  const direct = { ...recipe, copyOptions: [...recipe.copyOptions, clause`USE_TMP_FILE false`] };
  const rowCount = await copy(write.plan, direct, join(write.directory, file), runner);
  return { files: [file], partitions: [], rowCount };
}

export async function writeFiles(write: FileWrite, runner: QueryRunner): Promise<WrittenFiles> {
  const { format, options, plan, schema, partitionColumns, directory } = write;
  checkStorable(write);
  checkFileOptions(format, options, runner.settings);
  const dataPositions = [...schema.keys()].filter((position) => !partitionColumns.includes(position));
  if (dataPositions.length === 0) {
    throw new SqlError(
      'ALL_PARTITION_COLUMNS_NOT_ALLOWED',
      'Files need at least one column that is not a partition column.',
    );
  }
  const recipe = format.write({
    options,
    runner,
    schema: dataPositions.map((position) => schema[position]),
    values: dataPositions.map((position) => columnSql(plan.output[position])),
  });
  await mkdir(directory, { recursive: true });
  const written = await (partitionColumns.length > 0 ? writePartitioned : writeWhole)(write, recipe, runner);
  for (const file of written.files) await recipe.finish?.(join(directory, file));
  return written;
}
