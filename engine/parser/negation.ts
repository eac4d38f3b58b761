import { SqlError } from '../errors/sql-error';
import { BANG_EQUALS_NOT } from '../settings/definitions/syntax';
import type { Cursor } from './cursor';

/** Takes the NOT of `NOT IN`, `IS NOT NULL` and the like, where `!` is allowed only under a legacy setting. */
export function acceptInfixNot(cursor: Cursor): boolean {
  if (!cursor.at('!')) return cursor.accept('NOT');
  const position = cursor.positionFrom(cursor.next());
  if (cursor.settings.get(BANG_EQUALS_NOT)) return true;
  throw new SqlError('SYNTAX_DISCONTINUED.BANG_EQUALS_NOT', 'Write NOT here: `!` is only a prefix operator.', position);
}
