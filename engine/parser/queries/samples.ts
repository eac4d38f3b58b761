import { SqlError, type Position } from '../../errors/sql-error';
import type { Cursor } from '../cursor';
import type { Grammar } from '../grammar';
import { atPlainNumber, parseInteger } from '../literals/numbers';
import type { Expression } from '../syntax/expression';
import type { Query } from '../syntax/query';

/** How far outside 0 to 1 Spark lets a fraction be. */
const ROUNDING_MARGIN = 1e-6;

function invalid(detail: string, cursor: Cursor, first: Position): SqlError {
  return new SqlError('INVALID_REQUEST', detail, cursor.positionFrom(first));
}

/** The relation under TABLESAMPLE if that is next, or else unchanged. */
export function withSample(cursor: Cursor, grammar: Grammar, input: Query): Query {
  const first = cursor.peek();
  if (!cursor.accept('TABLESAMPLE', '(')) return input;
  const size = parseSize(cursor, grammar, first);
  cursor.expect(')');
  const seed = cursor.at('REPEATABLE', '(') && cursor.next() ? cursor.parenthesized(parseInteger) : undefined;
  const position = cursor.positionFrom(first);
  if (typeof size !== 'number') return { kind: 'limit', input, limit: size, position };
  if (size >= -ROUNDING_MARGIN && size <= 1 + ROUNDING_MARGIN) {
    return { kind: 'sample', input, fraction: Math.min(1, Math.max(0, size)), seed, position };
  }
  throw invalid('A sample takes between 0 and 100 percent of the rows.', cursor, first);
}

/** A fraction of the rows, or an expression that counts them. */
function parseSize(cursor: Cursor, grammar: Grammar, first: Position): number | Expression {
  if (cursor.at(')')) throw invalid('TABLESAMPLE needs a percentage, a number of rows or a bucket.', cursor, first);
  if (cursor.accept('BUCKET')) {
    const buckets = parseInteger(cursor);
    cursor.expect('OUT', 'OF');
    const total = parseInteger(cursor);
    if (cursor.at('ON')) throw invalid('TABLESAMPLE cannot choose buckets ON an expression.', cursor, first);
    return buckets / total;
  }
  const digits = cursor.at('-') ? 1 : 0;
  if (atPlainNumber(cursor, digits) && cursor.peek(digits + 1).keyword === 'PERCENT') {
    const percent = (cursor.accept('-') ? -1 : 1) * Number(cursor.next().text);
    cursor.expect('PERCENT');
    return percent / 100;
  }
  const count = grammar.expression(cursor);
  if (cursor.accept('ROWS')) return count;
  if (!cursor.at(')')) throw cursor.unexpected('PERCENT or ROWS');
  throw invalid('TABLESAMPLE takes PERCENT or ROWS, not a size in bytes.', cursor, first);
}
