import { quoteName } from '../../errors/names';
import { SqlError } from '../../errors/sql-error';
import { field, type DataType, type Field } from '../../types/data-type';
import { typeSql } from '../../types/type-names';
import type { Remote } from './connection';
import type { RemoteColumn } from './dialect';

/** As in Spark, a name in `customSchema` that is no column is ignored. */
function typeOf(column: RemoteColumn, { options, runner }: Remote): DataType {
  return (options.customSchema.find(({ name }) => runner.settings.sameName(name, column.name)) ?? column).type;
}

export function schemaOf(columns: readonly RemoteColumn[], remote: Remote): Field[] {
  return columns.map((column) => field(column.name, typeOf(column, remote)));
}

export function remoteColumn(name: string, columns: readonly RemoteColumn[], remote: Remote): RemoteColumn | undefined {
  const { settings } = remote.runner;
  return columns.find((column) => column.name === name) ?? columns.find((c) => settings.sameName(c.name, name));
}

/** The remote column behind one of ours. Reading or writing it under a type that it no longer has could round it. */
export function unchangedColumn(known: Field, columns: readonly RemoteColumn[], remote: Remote): RemoteColumn {
  const column = remoteColumn(known.name, columns, remote);
  const now = column && typeSql(typeOf(column, remote));
  if (column && (column.isGuessed || now === typeSql(known.type))) return column;
  const change = now ? `is now ${now}, not ${typeSql(known.type)}` : 'is gone';
  throw new SqlError(
    'INVALID_REQUEST',
    `The remote column ${quoteName(known.name)} ${change}. Drop this table or view and create it again.`,
  );
}
