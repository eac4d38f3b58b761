import type { Cursor } from '../cursor';
import { parseString } from '../strings';
import type { LoadData } from '../syntax/command';
import { parseNameAt, parsePartitionSpec } from './clauses';

/** After LOAD DATA. */
export function parseLoadData(cursor: Cursor): LoadData {
  const isLocal = cursor.accept('LOCAL');
  cursor.expect('INPATH');
  const path = parseString(cursor);
  const overwrite = cursor.accept('OVERWRITE');
  cursor.expect('INTO', 'TABLE');
  const table = parseNameAt(cursor);
  return { kind: 'load-data', path, isLocal, overwrite, table, partition: parsePartitionSpec(cursor) };
}
