import { SqlError } from '../../engine/errors/sql-error';
import { checkLimit, type Limit } from '../../engine/limits/limit';

export function malformed(detail: string): SqlError {
  return new SqlError('INVALID_REQUEST', detail);
}

/** A length or count as a client declared it. Nothing is allocated for one before it has passed here. */
export function declaredSize(size: number, limit: Limit): number {
  if (size < 0) throw malformed(`The request declares the negative size ${size}.`);
  checkLimit(limit, size);
  return size;
}
