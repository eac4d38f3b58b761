import type { Result } from '../../../engine/runtime/result';
import { BOOLEAN, INT, SMALLINT, STRING } from '../../../engine/types/data-type';
import { JDBC } from './jdbc-types';
import { listing } from './listing';

const COLUMNS = {
  TYPE_NAME: STRING,
  DATA_TYPE: INT,
  PRECISION: INT,
  LITERAL_PREFIX: STRING,
  LITERAL_SUFFIX: STRING,
  CREATE_PARAMS: STRING,
  NULLABLE: SMALLINT,
  CASE_SENSITIVE: BOOLEAN,
  SEARCHABLE: SMALLINT,
  UNSIGNED_ATTRIBUTE: BOOLEAN,
  FIXED_PREC_SCALE: BOOLEAN,
  AUTO_INCREMENT: BOOLEAN,
  LOCAL_TYPE_NAME: STRING,
  MINIMUM_SCALE: SMALLINT,
  MAXIMUM_SCALE: SMALLINT,
  SQL_DATA_TYPE: INT,
  SQL_DATETIME_SUB: INT,
  NUM_PREC_RADIX: INT,
};

/** Of two with one code, the closer to JDBC's type comes first. Only numbers have a precision. */
const TYPES: readonly (readonly [name: string, code: number, precision?: number])[] = [
  ['VOID', JDBC.NULL],
  ['BOOLEAN', JDBC.BOOLEAN],
  ['STRING', JDBC.VARCHAR],
  ['BINARY', JDBC.BINARY],
  ['TINYINT', JDBC.TINYINT, 3],
  ['SMALLINT', JDBC.SMALLINT, 5],
  ['INT', JDBC.INTEGER, 10],
  ['BIGINT', JDBC.BIGINT, 19],
  ['FLOAT', JDBC.FLOAT, 7],
  ['DOUBLE', JDBC.DOUBLE, 15],
  ['DECIMAL', JDBC.DECIMAL, 38],
  ['DATE', JDBC.DATE],
  ['TIMESTAMP', JDBC.TIMESTAMP],
  ['ARRAY', JDBC.ARRAY],
  ['MAP', JDBC.JAVA_OBJECT],
  ['STRUCT', JDBC.STRUCT],
  ['CHAR', JDBC.CHAR],
  ['VARCHAR', JDBC.VARCHAR],
  ['INTERVAL_YEAR_MONTH', JDBC.OTHER],
  ['INTERVAL_DAY_TIME', JDBC.OTHER],
];

const NESTED_TYPES = ['ARRAY', 'MAP', 'STRUCT'];
const NOT_SEARCHABLE = 0;
const FULLY_SEARCHABLE = 3;

export function listTypes(): Result {
  return listing(
    COLUMNS,
    [...TYPES]
      .sort(([, left], [, right]) => left - right)
      .map(([name, code, precision]) => ({
        TYPE_NAME: name,
        DATA_TYPE: code,
        PRECISION: precision,
        NULLABLE: 1,
        CASE_SENSITIVE: name === 'STRING',
        SEARCHABLE: NESTED_TYPES.includes(name) ? NOT_SEARCHABLE : FULLY_SEARCHABLE,
        UNSIGNED_ATTRIBUTE: precision === undefined,
        FIXED_PREC_SCALE: false,
        AUTO_INCREMENT: false,
        MINIMUM_SCALE: 0,
        MAXIMUM_SCALE: 0,
        NUM_PREC_RADIX: precision === undefined ? null : 10,
      })),
  );
}
