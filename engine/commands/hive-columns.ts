import type { SourceOptions } from '../sources';
import { hiveStorage, isHive } from '../sources/hive/storage';
import { STRING } from '../types/data-type';
import type { TableColumn } from '../types/schema-json';

/** A table's data columns as its SerDe gives them: OpenCSVSerde makes each a STRING, whatever was declared. */
export function columnsOfSerde(
  columns: readonly TableColumn[],
  provider: string,
  options: SourceOptions,
): readonly TableColumn[] {
  if (!isHive(provider) || hiveStorage(options).serdeKind !== 'csv') return columns;
  return columns.map((column) => ({ ...column, type: STRING, comment: 'from deserializer' }));
}
