import type { SourceOptions } from '../../sources';
import { hiveStorage, isHive } from '../../sources/hive/storage';
import { INT, STRING, type DataType } from '../../types/data-type';
import type { TableColumn } from '../../types/schema-json';
import { transformType } from '../../types/transform';

function withoutSmallIntegers(type: DataType): DataType {
  return transformType(type, (inner) => (inner.kind === 'tinyint' || inner.kind === 'smallint' ? INT : inner));
}

/** Two SerDes decide the types of a table's data columns, whatever was declared. */
export function columnsOfSerde(
  columns: readonly TableColumn[],
  provider: string,
  options: SourceOptions,
): readonly TableColumn[] {
  if (!isHive(provider)) return columns;
  const { serdeKind, container } = hiveStorage(options);
  if (serdeKind === 'csv') return columns.map((column) => ({ ...column, type: STRING, comment: 'from deserializer' }));
  if (container !== 'avro') return columns;
  return columns.map((column) => ({
    ...column,
    type: withoutSmallIntegers(column.type),
    comment: column.comment ?? '',
  }));
}
