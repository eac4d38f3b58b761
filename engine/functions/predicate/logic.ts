import { promoteStrings, sharedOperandType } from '../../coercion/binary-operands';
import { castTo } from '../../coercion/cast-to';
import { ANY, oneOf } from '../../coercion/expected-type';
import type { Expression } from '../../plan/expression';
import { call, FALSE, isNull, list, sql, TRUE, when } from '../../sql/build';
import { share } from '../../sql/share';
import { hasTrait, type Sql } from '../../sql/tree';
import { BOOLEAN, DOUBLE, FLOAT } from '../../types/data-type';
import type { CallSite } from '../framework/definition';
import { infix } from '../framework/form';
import { repeated } from '../framework/parameters';
import { scalar, type ScalarForm } from '../framework/scalar';

type Connective = 'AND' | 'OR';

/** Checks the operands in pairs from the left, as they were written. */
function coerceConditions({ name, args, types, settings }: CallSite): Expression[] {
  types.reduce((left, right) =>
    sharedOperandType(name, promoteStrings([left, right], settings.ansi, false), BOOLEAN, settings.ansi),
  );
  return args.map((arg) => castTo(arg, BOOLEAN, settings));
}

/**
 * Spark stops at the operand that decides the result; DuckDB computes them all. So an operand that can raise goes
 * behind a CASE. Splitting in halves keeps a long chain shallow.
 */
function connect(connective: Connective, operands: readonly Sql[]): Sql {
  const plainly = (parts: readonly Sql[]): Sql => sql`${list(parts, ` ${connective} `)}`;
  if (operands.length === 1) return operands[0];
  if (!operands.slice(1).some((operand) => hasTrait(operand, 'raises'))) return plainly(operands);
  const middle = operands.length >> 1;
  const [first, rest] = [operands.slice(0, middle), operands.slice(middle)].map((half) => connect(connective, half));
  if (!hasTrait(rest, 'raises')) return plainly([first, rest]);
  return share([first], (known) =>
    when(connective === 'AND' ? sql`NOT ${known}` : known, connective === 'AND' ? FALSE : TRUE).otherwise(
      plainly([known, rest]),
    ),
  );
}

/** Spark parses a chain into a balanced tree, which shows in the column's name. */
function displayChain(connective: Connective, operands: readonly string[]): string {
  if (operands.length === 1) return operands[0];
  const middle = Math.ceil(operands.length / 2);
  const halves = [operands.slice(0, middle), operands.slice(middle)];
  return infix(connective)(halves.map((half) => displayChain(connective, half)));
}

function connectiveForm(connective: Connective): ScalarForm {
  return {
    parameters: [ANY, ANY, repeated(ANY)],
    coerce: coerceConditions,
    returns: BOOLEAN,
    display: (operands) => displayChain(connective, operands),
    lower: (operands) => connect(connective, operands),
  };
}

export const and = scalar({
  name: 'and',
  summary: 'Gives false if any condition is false, else NULL if any is NULL, else true.',
  ...connectiveForm('AND'),
  examples: [['1 > 2 AND NULL', 'false']],
});

export const or = scalar({
  name: 'or',
  summary: 'Gives true if any condition is true, else NULL if any is NULL, else false.',
  ...connectiveForm('OR'),
  examples: [['2 > 1 OR NULL', 'true']],
});

export const not = scalar({
  name: 'not',
  aliases: ['!'],
  summary: 'Gives the opposite of a condition, or NULL for NULL.',
  parameters: [BOOLEAN],
  returns: BOOLEAN,
  display: ([condition]) => `(NOT ${condition})`,
  lower: ([condition]) => sql`NOT ${condition}`,
  examples: [['NOT 1 > 2', 'true']],
});

export const isnull = scalar({
  name: 'isnull',
  summary: 'Tells whether a value is NULL.',
  parameters: [ANY],
  returns: BOOLEAN,
  nullable: false,
  display: ([value]) => `(${value} IS NULL)`,
  lower: ([value]) => isNull(value),
  examples: [["isnull('')", 'false']],
});

export const isnotnull = scalar({
  name: 'isnotnull',
  summary: 'Tells whether a value is anything but NULL.',
  parameters: [ANY],
  returns: BOOLEAN,
  nullable: false,
  display: ([value]) => `(${value} IS NOT NULL)`,
  lower: ([value]) => sql`${value} IS NOT NULL`,
  examples: [["isnotnull('')", 'true']],
});

export const isnan = scalar({
  name: 'isnan',
  summary: 'Tells whether a number is NaN. NULL is not.',
  parameters: [oneOf(DOUBLE, FLOAT)],
  returns: BOOLEAN,
  nullable: false,
  lower: ([value]) => call('coalesce', call('isnan', value), FALSE),
  examples: [['isnan(2.5D)', 'false']],
});
