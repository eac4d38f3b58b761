import { notImplemented, SqlError } from '../../errors/sql-error';
import { Cursor } from '../cursor';
import { parseExpression } from '../expression';
import { parseIdentifier, parseName } from '../names';
import { parseString } from '../strings';
import type { AlterTable, ColumnDefinition } from '../syntax/command';
import type { Name } from '../syntax/expression';
import { parseType } from '../types';
import { atEnd, withText } from './clauses';
import { parseColumnAfterName } from './columns';

type Change = AlterTable['change'];

/** The statement fails whatever follows. */
export function skipUnsupported(cursor: Cursor, operation: string): Change {
  while (!atEnd(cursor)) cursor.next();
  return { kind: 'unsupported', operation };
}

/** After ADD COLUMNS. */
export function parseAddColumns(cursor: Cursor): Change {
  const names: Name[] = [];
  const parseColumn = (): ColumnDefinition => {
    const name = parseName(cursor);
    names.push(name);
    const column = parseNullableColumn(cursor, name[0]);
    if (cursor.at('FIRST') || cursor.at('AFTER')) throw notImplemented('FIRST and AFTER in ADD COLUMNS', cursor.peek());
    return column;
  };
  const columns = cursor.at('(')
    ? cursor.parenthesized(() => cursor.commaList(parseColumn))
    : cursor.commaList(parseColumn);
  return names.some((name) => name.length > 1)
    ? { kind: 'unsupported', operation: 'adding a field to a struct' }
    : { kind: 'add-columns', columns };
}

/** Rows that exist would hold NULL. */
function parseNullableColumn(cursor: Cursor, name: string): ColumnDefinition {
  const first = cursor.peek();
  const [column, text] = withText(cursor, () => parseColumnAfterName(cursor, name));
  const tokens = new Cursor(text, cursor.settings);
  for (let previous = ''; !atEnd(tokens); previous = tokens.next().keyword) {
    if (previous !== 'IS' && tokens.at('NOT', 'NULL') && column.type.kind !== 'struct') {
      throw new SqlError('INVALID_REQUEST', 'ALTER TABLE cannot give a column NOT NULL.', first);
    }
  }
  return column;
}

/** After ALTER or CHANGE. */
export function parseColumnChange(cursor: Cursor): Change {
  cursor.accept('COLUMN');
  const name = parseName(cursor);
  const change = parseAction(cursor, name);
  if (cursor.at(',')) return skipUnsupported(cursor, 'changing several columns at once');
  return name.length > 1 ? { kind: 'unsupported', operation: 'changing a field of a struct' } : change;
}

function parseAction(cursor: Cursor, name: Name): Change {
  const column = { kind: 'change-column', name } as const;
  if (atEnd(cursor))
    throw new SqlError('INVALID_REQUEST', 'ALTER COLUMN needs TYPE, COMMENT, SET DEFAULT or DROP DEFAULT.');
  if (cursor.accept('TYPE')) return { ...column, type: parseType(cursor) };
  if (cursor.accept('COMMENT')) return { ...column, comment: parseString(cursor) };
  if (cursor.accept('SET', 'DEFAULT')) return { ...column, defaultText: withText(cursor, parseExpression)[1] };
  if (cursor.accept('DROP', 'DEFAULT')) return { ...column, defaultText: null };
  if (cursor.at('SET', 'NOT') || cursor.at('DROP', 'NOT')) return skipUnsupported(cursor, 'changing NOT NULL');
  if (cursor.at('FIRST') || cursor.at('AFTER')) return skipUnsupported(cursor, 'moving a column');
  // Hive's form: CHANGE old new type [COMMENT ...].
  const { name: newName, ...definition } = parseNullableColumn(cursor, parseIdentifier(cursor));
  if (!cursor.settings.sameName(newName, name[name.length - 1])) {
    throw new SqlError('INVALID_REQUEST', 'CHANGE COLUMN cannot rename a column.');
  }
  return cursor.at('FIRST') || cursor.at('AFTER')
    ? skipUnsupported(cursor, 'moving a column')
    : { ...column, ...definition };
}
