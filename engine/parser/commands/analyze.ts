import { SqlError } from '../../errors/sql-error';
import type { Cursor } from '../cursor';
import { parseIdentifier } from '../names';
import type { AnalyzeCommand } from '../syntax/command';
import { atEnd, parseNameAt, parsePartitionSpec } from './clauses';

/** After ANALYZE. */
export function parseAnalyze(cursor: Cursor): AnalyzeCommand {
  if (cursor.accept('TABLES')) {
    const within = cursor.acceptOneOf('FROM', 'IN') && parseNameAt(cursor);
    cursor.expect('COMPUTE', 'STATISTICS');
    return { kind: 'analyze-tables', within, countsRows: !parseNoScan(cursor) };
  }
  cursor.expect('TABLE');
  const table = parseNameAt(cursor);
  const target = {
    kind: 'analyze-table',
    table,
    partition: parsePartitionSpec(cursor, { allowsDynamic: true }),
  } as const;
  cursor.expect('COMPUTE', 'STATISTICS');
  if (cursor.accept('FOR', 'ALL', 'COLUMNS')) return { ...target, countsRows: true, columns: 'all' };
  if (cursor.accept('FOR', 'COLUMNS'))
    return { ...target, countsRows: true, columns: cursor.commaList(parseIdentifier) };
  return { ...target, countsRows: !parseNoScan(cursor) };
}

function parseNoScan(cursor: Cursor): boolean {
  if (atEnd(cursor)) return false;
  const token = cursor.peek();
  if (parseIdentifier(cursor).toUpperCase() === 'NOSCAN') return true;
  const detail = 'Only NOSCAN, FOR COLUMNS or FOR ALL COLUMNS can follow COMPUTE STATISTICS.';
  throw new SqlError('INVALID_SQL_SYNTAX.ANALYZE_TABLE_UNEXPECTED_NOSCAN', detail, token);
}
