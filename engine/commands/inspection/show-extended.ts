import { columnsOf, isTemporary, type Relation } from '../../catalog/catalog';
import { GLOBAL_TEMP_DATABASE } from '../../catalog/names';
import type { ShowTableExtended } from '../../parser/syntax/command';
import { resultOfRows, type Result } from '../../runtime/result';
import { BOOLEAN, field, STRING, type DataType } from '../../types/data-type';
import { typeName } from '../../types/type-names';
import type { Row } from '../../values/value';
import { requireTable } from '../checks';
import type { CommandContext } from '../context';
import { partitionDetails, quotedList, relationDetails } from './details';
import { matching } from './name-pattern';
import { existingPartition } from '../definitions/named-partitions';

const COLUMNS = [
  field('namespace', STRING, false),
  field('tableName', STRING, false),
  field('isTemporary', BOOLEAN, false),
  field('information', STRING, false),
];
const TREE_NAMES: Partial<Record<DataType['kind'], string>> = {
  tinyint: 'byte',
  smallint: 'short',
  int: 'integer',
  bigint: 'long',
  string: 'string',
  array: 'array',
  map: 'map',
  struct: 'struct',
};

/** dbt reads a relation's type, owner, statistics and columns from `information`. */
export async function showTableExtended(
  { pattern, partition }: ShowTableExtended,
  database: string,
  context: CommandContext,
): Promise<Result> {
  const { catalog, runner } = context;
  if (database !== GLOBAL_TEMP_DATABASE) await catalog.database(database);
  if (partition.length > 0) {
    const table = await requireTable({ parts: [database, pattern] }, 'SHOW TABLE EXTENDED ... PARTITION', catalog);
    const details = partitionDetails(table, await existingPartition(partition, table, context));
    return resultOfRows(COLUMNS, [
      [database, table.name, false, lines(details.filter(([label]) => label !== 'Database' && label !== 'Table'))],
    ]);
  }
  const stored = (await catalog.listTables(database)).map(({ name }) => ({ database, name }));
  const temporary = catalog.listTemporaryViews().filter((view) => view.database === '' || view.database === database);
  const rows: Row[] = [];
  for (const item of await matching([...stored, ...temporary], ({ name }) => name, pattern, runner)) {
    const relation = await catalog.findRelation({ parts: [item.database, item.name].filter(Boolean) });
    if (relation) rows.push([item.database, item.name, isTemporary(relation), information(relation)]);
  }
  return resultOfRows(COLUMNS, rows);
}

function lines(details: readonly string[][]): string {
  return details.map(([label, value]) => `${label}: ${value}\n`).join('');
}

function information(relation: Relation): string {
  const details = isTemporary(relation)
    ? [
        ['Table', relation.name],
        ['Type', 'VIEW'],
      ]
    : relationDetails(relation);
  if (relation.kind === 'table' && relation.partitionColumns.length > 0)
    details.push(['Partition Columns', quotedList(relation.partitionColumns)]);
  const tree = columnsOf(relation).map(({ name, type, nullable }) =>
    branch(' |', name, type, ` (nullable = ${nullable})`),
  );
  return lines([...details, ['Schema', `root\n${tree.join('')}`]]);
}

function branch(indent: string, name: string, type: DataType, note: string): string {
  const line = `${indent}-- ${name}: ${TREE_NAMES[type.kind] ?? typeName(type)}${note}\n`;
  const deeper = `${indent}    |`;
  if (type.kind === 'array')
    return line + branch(deeper, 'element', type.element, ` (containsNull = ${type.containsNull})`);
  if (type.kind === 'map') {
    return (
      line +
      branch(deeper, 'key', type.key, '') +
      branch(deeper, 'value', type.value, ` (valueContainsNull = ${type.valueContainsNull})`)
    );
  }
  const fields = type.kind === 'struct' ? type.fields : [];
  return (
    line + fields.map((inner) => branch(deeper, inner.name, inner.type, ` (nullable = ${inner.nullable})`)).join('')
  );
}
