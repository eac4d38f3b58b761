import { SqlError } from '../../errors/sql-error';
import { fitsInBits } from '../integers';

/** Spark raises this error in both ANSI modes, and in the `try_` functions. */
export function checkedMicros(micros: bigint): bigint {
  if (fitsInBits(micros, 64)) return micros;
  throw new SqlError('INVALID_REQUEST', 'The result is too far from 1970 to be a timestamp.');
}
