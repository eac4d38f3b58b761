import type { Properties, TableRecord, ViewRecord } from '../../metastore/records';
import { columnsOf, isTemporary } from '../catalog/catalog';
import { fullName } from '../catalog/names';
import { quoteIfNeeded, quoteName } from '../errors/names';
import { notImplemented, SqlError } from '../errors/sql-error';
import type { ShowCreateTable } from '../parser/syntax/command';
import type { Result } from '../runtime/result';
import { fileUri } from '../sources/locations';
import type { TableColumn } from '../types/schema-json';
import { typeSql } from '../types/type-names';
import { textResult, type CommandContext } from './context';
import { redacted } from './redaction';

type Line = string | false | undefined;

export async function showCreateTable({ table, asSerde }: ShowCreateTable, { catalog }: CommandContext): Promise<Result> {
  const relation = await catalog.relation(table);
  if (isTemporary(relation)) {
    throw new SqlError('EXPECT_PERMANENT_VIEW_NOT_TEMP', `${quoteName(table.parts)} is a temporary view.`, table.position);
  }
  if (asSerde && relation.kind === 'table') {
    if (relation.provider.toLowerCase() === 'hive') throw notImplemented('SHOW CREATE TABLE ... AS SERDE of a Hive table');
    const detail = `${quoteName(table.parts)} has no SerDe. Leave out AS SERDE.`;
    throw new SqlError('UNSUPPORTED_SHOW_CREATE_TABLE.ON_DATA_SOURCE_TABLE_WITH_AS_SERDE', detail);
  }
  const lines = relation.kind === 'table' ? tableLines(relation) : viewLines(relation);
  return textResult(['createtab_stmt'], [[`${lines.filter(Boolean).join('\n')}\n`]]);
}

const quoted = (text: string): string => `'${text.replace(/['\\]/g, '\\$&')}'`;
const names = (parts: readonly string[]): string => `(${parts.map(quoteIfNeeded).join(', ')})`;
const block = (items: readonly string[]): string => `(\n  ${items.join(',\n  ')})`;
const words = (...parts: Line[]): string => parts.filter(Boolean).join(' ');
const commentClause = (comment: string | undefined): Line => comment !== undefined && `COMMENT ${quoted(comment)}`;

function pairsClause(opening: string, pairs: Properties): Line {
  const sorted = pairs.map(redacted).sort(([left], [right]) => (left < right ? -1 : 1));
  return pairs.length > 0 && `${opening} ${block(sorted.map((pair) => pair.map(quoted).join(' = ')))}`;
}

function columnText({ name, type, defaultText, comment }: TableColumn): string {
  return words(quoteIfNeeded(name), typeSql(type), defaultText && `DEFAULT ${defaultText}`, commentClause(comment));
}

function tableLines(table: TableRecord): Line[] {
  const { bucketing, partitionColumns } = table;
  return [
    `CREATE TABLE ${fullName(table).map(quoteIfNeeded).join('.')} ${block(columnsOf(table).map(columnText))}`,
    `USING ${table.provider}`,
    pairsClause('OPTIONS', table.options),
    partitionColumns.length > 0 && `PARTITIONED BY ${names(partitionColumns)}`,
    bucketing && `CLUSTERED BY ${names(bucketing.columns)}`,
    bucketing && bucketing.sortColumns.length > 0 && `SORTED BY ${names(bucketing.sortColumns)}`,
    bucketing && `INTO ${bucketing.count} BUCKETS`,
    commentClause(table.comment),
    table.isExternal && !/jdbc/i.test(table.provider) && `LOCATION ${quoted(fileUri(table.location))}`,
    pairsClause('TBLPROPERTIES', table.properties),
  ];
}

function viewLines(view: ViewRecord): Line[] {
  const columns = columnsOf(view).map(({ name, comment }) => words(quoteIfNeeded(name), commentClause(comment)));
  return [
    `CREATE VIEW ${[view.database, view.name].map(quoteIfNeeded).join('.')} ${view.schemaMode === 'EVOLUTION' ? '' : block(columns)}`,
    commentClause(view.comment),
    pairsClause('TBLPROPERTIES', view.properties),
    `WITH SCHEMA ${view.schemaMode}`,
    `AS ${view.text}`,
  ];
}
