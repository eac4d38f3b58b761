import { castNode } from '../../coercion/cast-to';
import { canCast } from '../../coercion/cast-rules';
import { SqlError } from '../../errors/sql-error';
import type { FunctionContext } from '../../functions/framework/definition';
import type { BoundValue, Parameter } from '../../parser/syntax/expression';
import { literalOf, type Expression } from '../../plan/expression';
import { STRING } from '../../types/data-type';
import { typeSql } from '../../types/type-names';

export function resolveParameter({ key, bound }: Parameter, functions: FunctionContext): Expression {
  if (bound) return resolveValue(bound, functions);
  const marker = typeof key === 'string' ? `:${key}` : '?';
  throw new SqlError('UNBOUND_SQL_PARAMETER', `The parameter ${marker} has no value.`);
}

function resolveValue(value: BoundValue, functions: FunctionContext): Expression {
  if (value.form !== 'scalar') {
    return functions.invoke(value.form, ...value.items.map((item) => resolveValue(item, functions)));
  }
  const { text, type } = value;
  if (text === null || type.kind === 'string') return literalOf(text, type);
  if (!canCast(STRING, type, true)) {
    throw new SqlError('INVALID_REQUEST', `A parameter of type ${typeSql(type)} cannot be given as text.`);
  }
  // Strict in every mode: a value that is not of its stated type must not turn into NULL.
  return castNode(literalOf(text, STRING), type, functions.settings, 'implicit', 'ansi');
}
