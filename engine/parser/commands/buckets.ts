import { SqlError } from '../../errors/sql-error';
import { MOST_BUCKETS } from '../../limits/writes';
import type { Cursor } from '../cursor';
import { parseInteger } from '../literals/numbers';
import { parseIdentifier, parseIdentifierList } from '../names';
import type { Buckets } from '../syntax/command';

/** After CLUSTERED BY. */
export function parseBuckets(cursor: Cursor): Buckets {
  const columns = parseIdentifierList(cursor);
  const isSorted = cursor.accept('SORTED', 'BY');
  const sortColumns = isSorted ? cursor.parenthesized(() => cursor.commaList(parseSortColumn)) : [];
  cursor.expect('INTO');
  const position = cursor.peek();
  const count = parseInteger(cursor);
  cursor.expect('BUCKETS');
  if (count >= 1 && count <= MOST_BUCKETS) return { count, columns, sortColumns };
  throw new SqlError('INVALID_BUCKET_COUNT', `A table can have from 1 to ${MOST_BUCKETS} buckets.`, position);
}

function parseSortColumn(cursor: Cursor): string {
  const name = parseIdentifier(cursor);
  if (cursor.at('DESC'))
    throw new SqlError('INVALID_REQUEST', 'Buckets are sorted in ascending order only.', cursor.peek());
  cursor.accept('ASC');
  return name;
}
