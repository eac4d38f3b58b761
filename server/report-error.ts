import { internalError, SqlError } from '../engine/errors/sql-error';
import type { Log } from './log';

/** What a client is told about a failure. A bug's cause goes to the log instead. */
export function reportError(error: unknown, log: Log): SqlError {
  const reported = error instanceof SqlError ? error : internalError(error);
  if (reported.errorClass === 'INTERNAL_ERROR') log.error('Internal error:', reported.cause ?? reported);
  return reported;
}
