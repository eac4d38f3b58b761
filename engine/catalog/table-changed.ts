import { SqlError } from '../errors/sql-error';

const TABLE_CHANGED = 'INCOMPATIBLE_TABLE_CHANGE_AFTER_ANALYSIS.TABLE_CHANGED';

/** The statement has had no effect, so it can start again. */
export function tableChanged(quotedName: string): SqlError {
  return new SqlError(TABLE_CHANGED, `Another statement changed ${quotedName} while this one ran. Run it again.`);
}

export function isTableChanged(error: unknown): boolean {
  return error instanceof SqlError && error.errorClass === TABLE_CHANGED;
}
