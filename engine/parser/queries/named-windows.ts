import { quoteName } from '../../errors/names';
import { SqlError } from '../../errors/sql-error';
import type { Cursor } from '../cursor';
import { parseWindow } from '../expressions/windows';
import type { Grammar } from '../grammar';
import { parseIdentifier } from '../names';
import type { WindowName, WindowSpecification } from '../syntax/expression';
import type { NamedWindow } from '../syntax/query';

type Definitions = Map<string, WindowSpecification | WindowName>;

/** The windows of a WINDOW clause, or none if there is no clause. */
export function parseWindowClause(cursor: Cursor, grammar: Grammar): NamedWindow[] {
  if (!cursor.accept('WINDOW')) return [];
  const definitions: Definitions = new Map();
  do {
    const first = cursor.peek();
    const name = parseIdentifier(cursor);
    if (definitions.has(name)) {
      const detail = `The window ${quoteName(name)} is defined twice.`;
      throw new SqlError('INVALID_SQL_SYNTAX.REPETITIVE_WINDOW_DEFINITION', detail, cursor.positionFrom(first));
    }
    cursor.expect('AS');
    definitions.set(name, parseWindow(cursor, grammar));
  } while (cursor.accept(','));
  return [...definitions].map(([name, window]) => ({ name, specification: follow(window, definitions) }));
}

/** A name may stand for a specification, but not for another name. */
function follow(window: WindowSpecification | WindowName, definitions: Definitions): WindowSpecification {
  if (window.kind === 'window') return window;
  const target = definitions.get(window.name);
  if (target?.kind === 'window') return target;
  const [subclass, problem] = target
    ? ['INVALID_WINDOW_REFERENCE', 'is itself only a name for a window']
    : ['UNRESOLVED_WINDOW_REFERENCE', 'is not defined in this WINDOW clause'];
  throw new SqlError(`INVALID_SQL_SYNTAX.${subclass}`, `${quoteName(window.name)} ${problem}.`, window.position);
}
