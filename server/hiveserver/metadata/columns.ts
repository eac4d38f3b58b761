import type { Result } from '../../../engine/runtime/result';
import type { Session } from '../../../engine/session';
import { INT, SMALLINT, STRING, TINYINT, type Field } from '../../../engine/types/data-type';
import { typeSql } from '../../../engine/types/type-names';
import type { Value } from '../../../engine/values/value';
import { jdbcType } from './jdbc-types';
import { listing, type Filter } from './listing';
import { nameMatcher } from './name-pattern';
import { matchingRelations, type Relation } from './relations';

const COLUMNS = {
  TABLE_CAT: STRING,
  TABLE_SCHEM: STRING,
  TABLE_NAME: STRING,
  COLUMN_NAME: STRING,
  DATA_TYPE: INT,
  TYPE_NAME: STRING,
  COLUMN_SIZE: INT,
  BUFFER_LENGTH: TINYINT,
  DECIMAL_DIGITS: INT,
  NUM_PREC_RADIX: INT,
  NULLABLE: INT,
  REMARKS: STRING,
  COLUMN_DEF: STRING,
  SQL_DATA_TYPE: INT,
  SQL_DATETIME_SUB: INT,
  CHAR_OCTET_LENGTH: INT,
  ORDINAL_POSITION: INT,
  IS_NULLABLE: STRING,
  SCOPE_CATALOG: STRING,
  SCOPE_SCHEMA: STRING,
  SCOPE_TABLE: STRING,
  SOURCE_DATA_TYPE: SMALLINT,
  IS_AUTO_INCREMENT: STRING,
};

type ColumnRow = Partial<Record<keyof typeof COLUMNS, Value>>;

export async function listColumns(session: Session, filter: Filter): Promise<Result> {
  // Of all the patterns, Spark matches only this one in case.
  const matchesName = nameMatcher(filter.columnName, true);
  const rows: ColumnRow[] = [];
  for (const relation of await matchingRelations(session, filter)) {
    (await relation.columns()).forEach((column, index) => {
      if (matchesName(column.name)) rows.push(columnRow(relation, column, index + 1));
    });
  }
  return listing(COLUMNS, rows);
}

function columnRow(relation: Relation, column: Field, position: number): ColumnRow {
  const { code, size, digits, radix } = jdbcType(column.type);
  return {
    TABLE_SCHEM: relation.database,
    TABLE_NAME: relation.name,
    COLUMN_NAME: column.name,
    DATA_TYPE: code,
    TYPE_NAME: typeSql(column.type),
    COLUMN_SIZE: size,
    DECIMAL_DIGITS: digits,
    NUM_PREC_RADIX: radix,
    NULLABLE: Number(column.nullable),
    REMARKS: column.comment ?? '',
    ORDINAL_POSITION: position,
    // Spark says so whatever NULLABLE is.
    IS_NULLABLE: 'YES',
    IS_AUTO_INCREMENT: 'NO',
  };
}
