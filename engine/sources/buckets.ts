import { rename, rm } from 'node:fs/promises';
import { columnSql } from '../lowering/column-names';
import { literalOf, type Expression } from '../plan/expression';
import type { Plan } from '../plan/plan';
import type { QueryRunner } from '../runtime/query-runner';
import { clause } from '../sql/build';
import { INT } from '../types/data-type';
import type { CopyRecipe, FileFormat, WriteRequest } from './file-format';
import { stagedScan } from './row-recipe';
import { storedColumn } from './union-scans';

/** Columns are positions in the schema. */
export interface Buckets {
  readonly count: number;
  readonly columns: readonly number[];
  readonly sortColumns: readonly number[];
}

/** Spark looks for a row only in the bucket `pmod(hash(columns), count)`. */
export function bucketOf({ output }: Plan, { columns, count }: Buckets, runner: QueryRunner): Promise<Expression> {
  return runner.resolve(({ functions: { invoke } }) =>
    invoke('pmod', invoke('hash', ...columns.map((position) => output[position])), literalOf(count, INT)),
  );
}

/** DuckDB keeps no order when it deals rows into several files, so each is written again, sorted. */
export function sortingRecipe(
  format: FileFormat,
  request: WriteRequest,
  sortColumns: readonly number[],
  writeOne: (rows: Plan, recipe: CopyRecipe, path: string) => Promise<void>,
): CopyRecipe {
  return {
    extension: format.write(request).extension,
    items: request.values.map((value, index) => clause`${value} AS ${storedColumn(index)}`),
    copyOptions: [clause`FORMAT parquet`],
    async finish(path) {
      const unsorted = `${path}.unsorted`;
      await rename(path, unsorted);
      const input = stagedScan(unsorted, request.schema);
      const { output } = input;
      const keys = sortColumns.map((index) => ({ expression: output[index], descending: false, nullsFirst: true }));
      const recipe = format.write({ ...request, values: output.map(columnSql) });
      await writeOne({ kind: 'sort', input, keys, output }, recipe, path);
      await rm(unsorted);
    },
  };
}
