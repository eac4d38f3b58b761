import { notImplemented, SqlError } from '../../../errors/sql-error';
import type { DataType, TypeKind } from '../../../types/data-type';
import { innerTypes } from '../../../types/predicates';
import { typeName, typeSql } from '../../../types/type-names';
import { SPARK_TYPE_KEY, TYPE_KINDS, type StoredKind, type TypeEntry } from '../metadata';

/** Spark stores these as counts of months or microseconds, and names the real type in an attribute. */
const STORED_AS: Partial<Record<TypeKind, StoredKind>> = {
  timestamp_ntz: 'bigint',
  year_month_interval: 'int',
  day_time_interval: 'bigint',
};

/** A type and those inside it, in preorder. */
export function typeEntries(root: DataType): TypeEntry[] {
  const entries: TypeEntry[] = [];
  const add = (type: DataType): number => {
    const standIn = STORED_AS[type.kind];
    const kind = TYPE_KINDS.findIndex((candidate) => candidate === (standIn ?? type.kind));
    if (kind < 0) throw notImplemented(`${typeSql(type)} in an ORC file`);
    if (type.kind === 'struct' && type.fields.length === 0) {
      throw new SqlError('EMPTY_SCHEMA_NOT_SUPPORTED_FOR_DATASOURCE', 'ORC cannot hold a struct without fields.');
    }
    const [column, children]: [number, number[]] = [entries.length, []];
    entries.push({
      kind,
      children,
      names: type.kind === 'struct' ? type.fields.map(({ name }) => name) : [],
      attributes: standIn ? [{ key: SPARK_TYPE_KEY, value: typeName(type) }] : [],
      ...(type.kind === 'decimal' && { precision: type.precision, scale: type.scale }),
    });
    for (const inner of innerTypes(type)) children.push(add(inner));
    return column;
  };
  add(root);
  return entries;
}
