import type { PartitionFilter } from '../../metastore/metastore';
import type { TableRecord } from '../../metastore/records';
import { quoteTable } from '../catalog/names';
import { schemaFromJson } from '../types/schema-json';
import { castNode } from '../coercion/cast-to';
import { quoteName } from '../errors/names';
import { SqlError } from '../errors/sql-error';
import type { PartitionSpec } from '../parser/syntax/command';
import { literalOf, newColumn, type Expression, type Literal } from '../plan/expression';
import { ONE_ROW, project } from '../plan/plan';
import { DEFAULT_PARTITION } from '../sources/partition-names';
import { STRING, type DataType } from '../types/data-type';
import { withoutStringBounds } from '../types/transform';
import { typeName } from '../types/type-names';
import type { CommandContext } from './context';
import { withinBounds } from './writes/string-bounds';

/** A PARTITION clause's values, by position among the table's partition columns. */
export interface StaticPartition {
  /** In the column's type. */
  readonly literals: ReadonlyMap<number, Literal>;
  /** As a folder's name has them, before escaping. */
  readonly texts: PartitionFilter;
}

export function partitionPosition(column: string, table: TableRecord, { settings }: CommandContext): number {
  const position = table.partitionColumns.findIndex((name) => settings.sameName(name, column));
  if (position >= 0) return position;
  throw new SqlError('PARTITIONS_NOT_FOUND', `${quoteName(column)} is not a partition column of ${quoteTable(table)}.`);
}

/** Spark reads each value as text and casts that to the column's type, so `p = '02'` and `p = 2` are one partition. */
export async function resolvePartition(
  spec: PartitionSpec,
  table: TableRecord,
  context: CommandContext,
): Promise<StaticPartition> {
  const { runner, settings } = context;
  const columns = schemaFromJson(table.schema).slice(-table.partitionColumns.length);
  const cast = (value: Expression, type: DataType): Expression => castNode(value, type, settings, 'implicit');
  const [literals, texts] = [new Map<number, Literal>(), new Map<number, string | null>()];
  const positions = spec.map(({ column }) => partitionPosition(column, table, context));
  for (const [index, { column, value }] of spec.entries()) {
    if (value?.kind !== 'literal') continue;
    if (value.value === '') throw new SqlError('INVALID_REQUEST', `The value of ${quoteName(column)} cannot be empty.`);
    const declared = columns[positions[index]].type;
    const type = withoutStringBounds(declared);
    const written = literalOf(value.value === DEFAULT_PARTITION ? null : value.value, value.type);
    // A statement can name thousands of partitions, and these values need no cast.
    if (isOwnText(written, declared)) {
      literals.set(positions[index], written);
      texts.set(positions[index], String(written.value));
      continue;
    }
    const typed = withinBounds(cast(cast(written, STRING), type), declared);
    const items = [typed, cast(typed, STRING)].map((expression) => ({
      column: newColumn('', expression.type),
      expression,
    }));
    const [[stored, text]] = await runner.collect(project(ONE_ROW, items));
    literals.set(positions[index], literalOf(stored, type));
    texts.set(positions[index], text as string | null);
  }
  return { literals, texts };
}

function isOwnText(written: Literal, type: DataType): written is Literal & { value: string | number } {
  const name = typeName(type);
  return written.value !== null && (name === 'int' || name === 'string') && typeName(written.type) === name;
}

export function noSuchPartition(table: TableRecord, texts: PartitionFilter): SqlError {
  const values = [...texts].map(([position, text]) => `${table.partitionColumns[position]} = ${text ?? 'NULL'}`);
  return new SqlError('PARTITIONS_NOT_FOUND', `${quoteTable(table)} has no partition (${values.join(', ')}).`);
}
