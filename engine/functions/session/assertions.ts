import { exactly } from '../../coercion/expected-type';
import { display } from '../../plan/display';
import { literalOf } from '../../plan/expression';
import { call, text, when } from '../../sql/build';
import { nullOf } from '../../sql/physical-types';
import { raise } from '../../sql/raise';
import type { Operand, Sql } from '../../sql/tree';
import { BOOLEAN, STRING, VOID } from '../../types/data-type';
import { optional } from '../framework/parameters';
import { scalar } from '../framework/scalar';

function raised(message: Operand): Sql {
  return raise(VOID, 'USER_RAISED_EXCEPTION', call('coalesce', message, text('null')));
}

export const raiseError = scalar({
  name: 'raise_error',
  summary: 'Fails the statement with a message, if any row reaches it.',
  foldable: false,
  parameters: [STRING],
  returns: VOID,
  nullable: true,
  display: ([message]) => `raise_error(USER_RAISED_EXCEPTION, map(errorMessage, ${message}))`,
  lower: ([message]) => raised(message),
  examples: [["if(2 > 1, 'fine', raise_error('Out of order'))", 'fine']],
});

export const assertTrue = scalar({
  name: 'assert_true',
  summary: 'Gives NULL if a condition is true, and otherwise fails the statement, with a message if one is given.',
  foldable: false,
  parameters: [exactly(BOOLEAN), optional(STRING)],
  // The default message is part of the column's name.
  coerce: ({ args, writtenCount }) =>
    writtenCount > 1 ? args : [args[0], literalOf(`'${display(args[0])}' is not true!`, STRING)],
  returns: VOID,
  nullable: true,
  lower: ([condition, message]) => when(condition, nullOf(VOID)).otherwise(raised(message)),
  examples: [['assert_true(2 > 1)', 'NULL']],
});
