import { notImplemented, SqlError } from '../../errors/sql-error';
import type { Cursor } from '../cursor';
import { parseExpression } from '../expression';
import { parseIdentifier } from '../names';
import { parseString } from '../strings';
import type { ColumnDefinition } from '../syntax/command';
import { parseType } from '../types';
import { withText } from './clauses';

const CONSTRAINT_OPENINGS = [
  ['CHECK', '('],
  ['UNIQUE', '('],
  ['PRIMARY', 'KEY'],
  ['FOREIGN', 'KEY'],
];
const COLUMN_CONSTRAINTS = ['CONSTRAINT', 'CHECK', 'UNIQUE', 'PRIMARY', 'REFERENCES'];

/** `(a INT, b STRING COMMENT 'text')`. */
export function parseColumnDefinitions(cursor: Cursor): ColumnDefinition[] {
  const parseElement = (): ColumnDefinition => {
    const isConstraint = (ahead: number): boolean =>
      CONSTRAINT_OPENINGS.some((words) => words.every((word, index) => cursor.peek(ahead + index).keyword === word));
    if (isConstraint(0) || (cursor.at('CONSTRAINT') && isConstraint(2))) throw noConstraints(cursor);
    return parseColumnAfterName(cursor, parseIdentifier(cursor));
  };
  return cursor.parenthesized(() => cursor.commaList(parseElement));
}

export function parseColumnAfterName(cursor: Cursor, name: string): ColumnDefinition {
  let column: ColumnDefinition = { name, type: parseType(cursor) };
  const seen = new Set<string>();
  for (;;) {
    const token = cursor.peek();
    // Spark accepts NOT NULL on a table of files and drops it: every such column can hold NULL.
    if (cursor.accept('NOT')) cursor.expect('NULL');
    else if (cursor.accept('COMMENT')) column = { ...column, comment: parseString(cursor) };
    else if (cursor.accept('DEFAULT')) column = { ...column, defaultText: withText(cursor, parseExpression)[1] };
    else if (cursor.at('GENERATED')) throw notImplemented('generated and identity columns', token);
    else if (COLUMN_CONSTRAINTS.includes(token.keyword)) throw noConstraints(cursor);
    else return column;
    if (seen.has(token.keyword)) {
      const detail = `The column ${name} has ${token.keyword === 'NOT' ? 'NOT NULL' : token.keyword} twice.`;
      throw new SqlError('CREATE_TABLE_COLUMN_DESCRIPTOR_DUPLICATE', detail, token);
    }
    seen.add(token.keyword);
  }
}

function noConstraints(cursor: Cursor): SqlError {
  return new SqlError(
    'UNSUPPORTED_FEATURE.TABLE_OPERATION',
    'A table of files cannot have constraints.',
    cursor.peek(),
  );
}
