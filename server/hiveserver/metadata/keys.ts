import type { Result } from '../../../engine/runtime/result';
import { INT, STRING } from '../../../engine/types/data-type';
import { listing } from './listing';

// Tables have no keys, so both lists are empty. KEQ_SEQ is how Spark spells JDBC's KEY_SEQ.

export function listPrimaryKeys(): Result {
  return listing(
    { TABLE_CAT: STRING, TABLE_SCHEM: STRING, TABLE_NAME: STRING, COLUMN_NAME: STRING, KEQ_SEQ: INT, PK_NAME: STRING },
    [],
  );
}

export function listForeignKeys(): Result {
  return listing(
    {
      PKTABLE_CAT: STRING,
      PKTABLE_SCHEM: STRING,
      PKTABLE_NAME: STRING,
      PKCOLUMN_NAME: STRING,
      FKTABLE_CAT: STRING,
      FKTABLE_SCHEM: STRING,
      FKTABLE_NAME: STRING,
      FKCOLUMN_NAME: STRING,
      KEQ_SEQ: INT,
      UPDATE_RULE: INT,
      DELETE_RULE: INT,
      FK_NAME: STRING,
      PK_NAME: STRING,
      DEFERRABILITY: INT,
    },
    [],
  );
}
