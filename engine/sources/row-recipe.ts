import { open, rename, rm, type FileHandle } from 'node:fs/promises';
import { SqlError } from '../errors/sql-error';
import { newColumn } from '../plan/expression';
import type { Plan } from '../plan/plan';
import { rowsOfChunk } from '../runtime/read-vector';
import { clause } from '../sql/build';
import { asPhysical } from '../sql/physical-types';
import type { Field } from '../types/data-type';
import type { Row } from '../values/value';
import type { CopyRecipe, WriteRequest } from './file-format';
import { callReader, storedColumn } from './union-scans';

/**
 * Turns one file's rows into its bytes. The rows come in order, at most 2,048 at a time, and there may be none.
 * An encoder holds no more than a block or a stripe.
 */
export type FileEncoder = (batches: AsyncIterable<readonly Row[]>) => AsyncIterable<Uint8Array>;

/** Reads back a Parquet file of values in their physical form, whose columns are named by `storedColumn`. */
export function stagedScan(path: string, schema: readonly Field[]): Plan {
  const from = callReader('read_parquet', [path], schema.length);
  return {
    kind: 'scan',
    output: schema.map(({ name, type }) => newColumn(name, type)),
    source: {
      description: path,
      schema,
      prepare: async ({ needed }) => ({
        from,
        columns: needed.map((position) => asPhysical(storedColumn(position), schema[position].type)),
      }),
    },
  };
}

async function* stagedRows(path: string, { schema, runner }: WriteRequest): AsyncGenerator<readonly Row[]> {
  const types = schema.map(({ type }) => type);
  const result = await runner.stream(stagedScan(path, schema), 'native');
  try {
    for (let batch = await result.next(); batch; batch = await result.next()) {
      yield batch.kind === 'rows' ? batch.rows : rowsOfChunk(batch.chunk, types);
    }
  } finally {
    result.close();
  }
}

function asWriteError(error: unknown, path: string): unknown {
  const { code, syscall } = error as NodeJS.ErrnoException;
  if (syscall === undefined) return error;
  if (code === 'ENOSPC' || code === 'EDQUOT') return new SqlError('DISK_FULL', 'The disk is full.');
  return new SqlError('TASK_WRITE_FAILED', `Cannot write to ${path}: the system reports ${code}.`);
}

async function encodeInPlace(path: string, request: WriteRequest, encode: FileEncoder): Promise<void> {
  const staged = `${path}.rows`;
  let handle: FileHandle | undefined;
  try {
    await rename(path, staged);
    handle = await open(path, 'wx');
    for await (const bytes of encode(stagedRows(staged, request))) await handle.appendFile(bytes);
    await rm(staged);
  } catch (error) {
    throw asWriteError(error, path);
  } finally {
    await handle?.close();
  }
}

/**
 * For a format that JavaScript writes. DuckDB runs the query and deals its rows into Parquet files, by partition and
 * bucket, and each of those is then encoded, one at a time. `encode` is called once for each file.
 */
export function rowRecipe(request: WriteRequest, extension: string, encode: FileEncoder): CopyRecipe {
  return {
    extension,
    items: request.values.map((value, index) => clause`${value} AS ${storedColumn(index)}`),
    copyOptions: [clause`FORMAT parquet`],
    finish: (path) => encodeInPlace(path, request, encode),
  };
}
