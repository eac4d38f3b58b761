import { checkLimit } from '../../limits/limit';
import { CHAIN_LENGTH } from '../../limits/syntax';
import type { Cursor } from '../cursor';
import { acceptAlias } from '../expressions/alias';
import type { Grammar } from '../grammar';
import { parseIdentifier, parseName } from '../names';
import type { Query } from '../syntax/query';
import { parseRowsCall } from './relations';

/** The source under each LATERAL VIEW that is next. */
export function parseLateralViews(cursor: Cursor, grammar: Grammar, source: Query): Query {
  let input = source;
  for (let links = 1; cursor.at('LATERAL', 'VIEW'); links++) {
    const first = cursor.peek();
    checkLimit(CHAIN_LENGTH, links, first);
    cursor.expect('LATERAL', 'VIEW');
    const outer = cursor.accept('OUTER');
    const nameStart = cursor.peek();
    const generator = parseRowsCall(cursor, grammar, parseName(cursor), nameStart);
    // The alias is required: in `explode(a) AS x` it is the word AS.
    const alias = parseIdentifier(cursor);
    const firstColumn = acceptAlias(cursor);
    const columnNames = firstColumn === undefined ? [] : [firstColumn];
    while (firstColumn !== undefined && cursor.accept(',')) columnNames.push(parseIdentifier(cursor));
    input = { kind: 'lateral-view', input, outer, generator, alias, columnNames, position: cursor.positionFrom(first) };
  }
  return input;
}
