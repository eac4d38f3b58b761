import { quoteName } from '../../errors/names';
import { SqlError } from '../../errors/sql-error';
import type { Cursor } from '../cursor';
import type { Grammar } from '../grammar';
import { parseInteger } from '../literals/numbers';
import { opensQuery } from '../lookahead';
import { parseIdentifier, parseIdentifierList } from '../names';
import type { CommonTableExpression, With } from '../syntax/query';

export type WithClause = Pick<With, 'recursive' | 'definitions'>;

export function parseWith(cursor: Cursor, grammar: Grammar): WithClause | undefined {
  if (!cursor.accept('WITH')) return undefined;
  const isNamedRecursive = cursor.at('RECURSIVE', '(') || cursor.at('RECURSIVE', 'AS', '(');
  const recursive = !isNamedRecursive && cursor.accept('RECURSIVE');
  const definitions = cursor.commaList(() => parseDefinition(cursor, grammar));
  // Names that differ in case pass this check, and the later one hides the earlier.
  const seen = new Set<string>();
  for (const { name, position } of definitions) {
    if (seen.has(name)) throw new SqlError('DUPLICATED_CTE_NAMES', `WITH defines ${quoteName(name)} twice.`, position);
    seen.add(name);
  }
  return { recursive, definitions };
}

function parseDefinition(cursor: Cursor, grammar: Grammar): CommonTableExpression {
  const first = cursor.peek();
  const name = parseIdentifier(cursor);
  const columnNames = cursor.at('(') && !opensQuery(cursor, 0) ? parseIdentifierList(cursor) : undefined;
  const maxRecursionLevel = cursor.accept('MAX', 'RECURSION', 'LEVEL') ? parseInteger(cursor) : undefined;
  cursor.accept('AS');
  const query = cursor.parenthesized(grammar.query);
  return { name, columnNames, maxRecursionLevel, query, position: cursor.positionFrom(first) };
}
