import { ANY } from '../../coercion/expected-type';
import type { Expression } from '../../plan/expression';
import { call, clause, list, sql } from '../../sql/build';
import { literal } from '../../sql/literal';
import { hasTrait, type Operand, type Sql } from '../../sql/tree';
import { BOOLEAN } from '../../types/data-type';
import { sameStructure } from '../../types/predicates';
import { checkOrderable, unify } from '../framework/coercers';
import type { CallSite } from '../framework/definition';
import { repeated } from '../framework/parameters';
import { scalar } from '../framework/scalar';
import { padChars } from './char-padding';

/** From this many constants on, DuckDB turns IN into a join, which computes the value for every row. */
const FEWEST_JOINED = 5;

function coerceMembers(site: CallSite): readonly Expression[] {
  const { name, args, types } = site;
  const areAlike = types.every((type) => sameStructure(type, types[0]));
  const members = areAlike ? padChars(args, site) : unify(padChars(args, site), site);
  checkOrderable(name, members[0].type);
  return members;
}

function isAmong(value: Operand, members: readonly Operand[]): Sql {
  if (members.length === 0) return literal(false, BOOLEAN);
  const areConstants = members.every((member) => member.constant !== undefined);
  if (!areConstants || members.length < FEWEST_JOINED || !hasTrait(value, 'raises')) {
    return sql`${value} IN (${list(members)})`;
  }
  // The value must not be computed for the rows that a CASE keeps away.
  const found = call('list_contains', clause`[${list(members)}]`, value);
  return members.some((member) => member.constant === null) ? sql`${found} OR NULL` : found;
}

export const in_ = scalar({
  name: 'in',
  summary: 'Tells whether a value is in a list. If it is not found and the list has a NULL, the answer is NULL.',
  parameters: [ANY, repeated(ANY)],
  coerce: coerceMembers,
  returns: BOOLEAN,
  display: ([value, ...members]) => `(${value} IN (${members.join(', ')}))`,
  lower: ([value, ...members]) => isAmong(value, members),
  examples: [["'b' IN ('a', 'b')", 'true']],
});
