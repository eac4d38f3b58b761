import { resultOfRows, type Result } from '../../../engine/runtime/result';
import { field, type DataType } from '../../../engine/types/data-type';
import type { Value } from '../../../engine/values/value';

/** The patterns of a metadata call. Null is how the generated code says that one was left out. */
export interface Filter {
  readonly schemaName?: string | null;
  readonly tableName?: string | null;
  readonly columnName?: string | null;
  readonly functionName?: string | null;
  readonly tableTypes?: readonly string[] | null;
}

/** A result with these columns, in order. What a row leaves out is NULL. */
export function listing<Name extends string>(
  columns: Readonly<Record<Name, DataType>>,
  rows: readonly Partial<Record<NoInfer<Name>, Value>>[],
): Result {
  const names = Object.keys(columns) as Name[];
  return resultOfRows(
    names.map((name) => field(name, columns[name])),
    rows.map((row) => names.map((name) => row[name] ?? null)),
  );
}
