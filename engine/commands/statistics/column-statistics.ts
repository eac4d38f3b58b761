import type { Properties, TableRecord } from '../../../metastore/records';
import { columnsOf } from '../../catalog/catalog';
import { quoteTable } from '../../catalog/names';
import { quoteName } from '../../errors/names';
import { SqlError } from '../../errors/sql-error';
import type { Settings } from '../../settings/settings';
import type { DataType, Field } from '../../types/data-type';
import { typeSql } from '../../types/type-names';

/** The bytes that Spark counts for a value. */
const WIDTHS: Partial<Record<DataType['kind'], number>> = {
  boolean: 1,
  tinyint: 1,
  smallint: 2,
  int: 4,
  bigint: 8,
  float: 4,
  double: 8,
  decimal: 8,
  date: 4,
  timestamp: 8,
  timestamp_ntz: 8,
  string: 20,
  binary: 100,
};
const MOST_NARROW_DIGITS = 18;

export function analyzedColumns(
  table: TableRecord,
  names: readonly string[] | 'all',
  settings: Settings,
): readonly Field[] {
  const all = columnsOf(table);
  const find = (name: string): Field => {
    const column = all.find((candidate) => settings.sameName(candidate.name, name));
    if (column) return column;
    throw new SqlError('COLUMN_NOT_FOUND', `${quoteTable(table)} has no column ${quoteName(name)}.`);
  };
  const columns = names === 'all' ? all : names.map(find);
  const refused = columns.find(({ type }) => !(type.kind in WIDTHS));
  if (!refused) return columns;
  const detail = `${quoteName(refused.name)} is ${typeSql(refused.type)}, which has no statistics.`;
  throw new SqlError('UNSUPPORTED_FEATURE.ANALYZE_UNSUPPORTED_COLUMN_TYPE', detail);
}

/** For each of DESCRIBE's keys, the Spark SQL that computes it. */
export function columnFigures({ name, type }: Field): Properties {
  const column = quoteName(name);
  const width = String(type.kind === 'decimal' && type.precision > MOST_NARROW_DIGITS ? 16 : WIDTHS[type.kind]);
  const counts: Properties = [
    ['num_nulls', `count(*) - count(${column})`],
    ['distinct_count', `count(DISTINCT ${column})`],
  ];
  if (type.kind === 'string' || type.kind === 'binary') {
    return [
      ...counts,
      ['avg_col_len', `coalesce(ceil(avg(length(${column}))), ${width})`],
      ['max_col_len', `coalesce(max(length(${column})), ${width})`],
    ];
  }
  const pattern = `yyyy-MM-dd HH:mm:ss.SSSSSS${type.kind === 'timestamp' ? ' Z' : ''}`;
  const shown = (value: string): string =>
    type.kind.startsWith('timestamp') ? `date_format(${value}, '${pattern}')` : value;
  return [
    ...counts,
    ['min', shown(`min(${column})`)],
    ['max', shown(`max(${column})`)],
    ['avg_col_len', width],
    ['max_col_len', width],
  ];
}
