import { SqlError } from '../../errors/sql-error';
import type { Cursor } from '../cursor';
import { atIdentifier, parseName } from '../names';
import { atQuery, parseQuery } from '../query';
import type { DescribeCommand, DescribeFunction } from '../syntax/command';
import { atEnd, DATABASE_WORDS, parseNameAt, parsePartitionSpec } from './clauses';
import { parseDescribeFunction } from './functions';

/** After DESCRIBE or DESC. */
export function parseDescribe(cursor: Cursor): DescribeCommand | DescribeFunction {
  if (cursor.peek(1).kind !== 'end' && cursor.accept('FUNCTION')) return parseDescribeFunction(cursor);
  // Each of these words is a table's name if no name follows it.
  const acceptWord = (...words: string[]): boolean =>
    atIdentifier(cursor, 1) && cursor.acceptOneOf(...words) !== undefined;
  if (acceptWord(...DATABASE_WORDS)) {
    return { kind: 'describe-database', extended: acceptWord('EXTENDED'), name: parseNameAt(cursor) };
  }
  const isQuery = cursor.at('QUERY', '(') ? cursor.accept('QUERY') : acceptWord('QUERY');
  if (isQuery || (!cursor.at('TABLE') && atQuery(cursor))) return { kind: 'describe-query', query: parseQuery(cursor) };
  acceptWord('TABLE');
  const extended = acceptWord('EXTENDED', 'FORMATTED');
  const table = parseNameAt(cursor);
  const partition = parsePartitionSpec(cursor);
  const column = atEnd(cursor) || cursor.at('AS', 'JSON') ? undefined : parseName(cursor);
  const asJson = cursor.accept('AS', 'JSON');
  if (asJson && !extended) throw new SqlError('DESCRIBE_JSON_NOT_EXTENDED', 'AS JSON needs DESCRIBE EXTENDED.');
  if (asJson && column) {
    throw new SqlError('UNSUPPORTED_FEATURE.DESC_TABLE_COLUMN_JSON', 'AS JSON describes a whole table, not a column.');
  }
  return { kind: 'describe-relation', table, extended, partition, column, asJson };
}
