import type { Result } from '../../../engine/runtime/result';
import type { Session } from '../../../engine/session';
import { STRING } from '../../../engine/types/data-type';
import { listing, type Filter } from './listing';
import { matchingRelations } from './relations';

const COLUMNS = {
  TABLE_CAT: STRING,
  TABLE_SCHEM: STRING,
  TABLE_NAME: STRING,
  TABLE_TYPE: STRING,
  REMARKS: STRING,
  TYPE_CAT: STRING,
  TYPE_SCHEM: STRING,
  TYPE_NAME: STRING,
  SELF_REFERENCING_COL_NAME: STRING,
  REF_GENERATION: STRING,
};

export function listTableTypes(): Result {
  return listing({ TABLE_TYPE: STRING }, [{ TABLE_TYPE: 'TABLE' }, { TABLE_TYPE: 'VIEW' }]);
}

export async function listTables(session: Session, filter: Filter): Promise<Result> {
  const types = new Set(filter.tableTypes);
  const relations = (await matchingRelations(session, filter)).filter(
    ({ type }) => types.size === 0 || types.has(type),
  );
  return listing(
    COLUMNS,
    // JDBC orders by type first.
    relations
      .sort((left, right) => Number(left.type === 'VIEW') - Number(right.type === 'VIEW'))
      .map(({ database, name, type, comment }) => ({
        TABLE_CAT: '',
        TABLE_SCHEM: database,
        TABLE_NAME: name,
        TABLE_TYPE: type,
        REMARKS: comment ?? '',
      })),
  );
}
