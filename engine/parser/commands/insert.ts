import { notImplemented, SqlError } from '../../errors/sql-error';
import { checkLimit } from '../../limits/limit';
import { INSERTS_IN_STATEMENT } from '../../limits/writes';
import type { Cursor } from '../cursor';
import { parseIdentifierList } from '../names';
import { atQuery, parseFromClause, parseFromFirstSelect, parseQuery, parseWithClause } from '../query';
import type { Insert, InsertDirectory, MultiInsert } from '../syntax/command';
import { parseNameAt, parsePartitionSpec } from './clauses';
import { atDirectory, parseDirectory } from './directory';

/** Whether the statement, which may open with WITH or FROM as a query does, is an INSERT. */
export function atInsert(cursor: Cursor): boolean {
  if (!cursor.at('WITH') && !cursor.at('FROM')) return cursor.at('INSERT');
  for (let ahead = 0; cursor.peek(ahead).kind !== 'end'; ahead = cursor.past(ahead)) {
    const { keyword } = cursor.peek(ahead);
    if (keyword === 'INSERT' && ['INTO', 'OVERWRITE'].includes(cursor.peek(ahead + 1).keyword)) return true;
  }
  return false;
}

export function parseInsert(cursor: Cursor): Insert | InsertDirectory | MultiInsert {
  const common = parseWithClause(cursor);
  const from = cursor.at('FROM') ? parseFromClause(cursor) : undefined;
  const inserts: (Insert | InsertDirectory)[] = [];
  do {
    checkLimit(INSERTS_IN_STATEMENT, inserts.length + 1, cursor.peek());
    const target = atDirectory(cursor) ? parseDirectory(cursor) : parseTarget(cursor);
    const body = from ? parseFromFirstSelect(cursor, from) : parseQuery(cursor);
    inserts.push({ ...target, query: common ? { kind: 'with', ...common, body } : body });
  } while (from && cursor.at('INSERT'));
  return inserts.length === 1 ? inserts[0] : { kind: 'multi-insert', inserts };
}

function parseTarget(cursor: Cursor): Omit<Insert, 'query'> {
  const first = cursor.peek();
  cursor.expect('INSERT');
  const overwrite = cursor.accept('OVERWRITE');
  if (!overwrite) cursor.expect('INTO');
  cursor.accept('TABLE');
  const table = parseNameAt(cursor);
  if (cursor.at('WITH', '(')) throw notImplemented('options on the table of an INSERT', cursor.peek());
  const partition = parsePartitionSpec(cursor, { allowsDynamic: true });
  const ifPartitionNotExists = cursor.accept('IF', 'NOT', 'EXISTS');
  if (ifPartitionNotExists && (!overwrite || partition.length === 0 || partition.some(({ value }) => !value))) {
    throw new SqlError('INVALID_REQUEST', 'IF NOT EXISTS is only for INSERT OVERWRITE of a static partition.', first);
  }
  if (cursor.at('REPLACE')) throw notImplemented('INSERT INTO ... REPLACE', cursor.peek());
  const byName = cursor.accept('BY', 'NAME');
  const columnNames = !byName && cursor.at('(') && !atQuery(cursor) ? parseIdentifierList(cursor) : undefined;
  return { kind: 'insert', table, overwrite, partition, ifPartitionNotExists, columnNames, byName };
}
