import { didYouMean, quoteName } from '../../errors/names';
import { SqlError } from '../../errors/sql-error';
import type { Argument, CallRequest } from './definition';
import type { Parameter } from './parameters';

/** Puts `name => value` arguments in their places, with defaults in the gaps. */
export function arrangeArguments(request: CallRequest, parameters: readonly Parameter[]): readonly Argument[] {
  if (request.named.length === 0) return request.positional;
  const callee = quoteName(request.name);
  const names = parameters.flatMap((parameter) => parameter.name ?? []);
  if (names.length === 0) throw new SqlError('NAMED_PARAMETERS_NOT_SUPPORTED', `${callee} takes no named arguments.`);

  const placed: (Argument | undefined)[] = [...request.positional];
  for (const [name, value] of request.named) {
    const index = parameters.findIndex((parameter) => parameter.name === name);
    if (index < 0) {
      const detail = `${callee} has no parameter ${quoteName(name)}.${didYouMean(name, names)}`;
      throw new SqlError('UNRECOGNIZED_PARAMETER_NAME', detail);
    }
    if (placed[index]) {
      const how = index < request.positional.length ? 'BOTH_POSITIONAL_AND_NAMED' : 'DOUBLE_NAMED_ARGUMENT_REFERENCE';
      throw new SqlError(
        `DUPLICATE_ROUTINE_PARAMETER_ASSIGNMENT.${how}`,
        `${callee} is given ${quoteName(name)} twice.`,
      );
    }
    placed[index] = value;
  }
  return parameters.flatMap((parameter, index) => {
    const value = placed[index] ?? parameter.defaultValue;
    if (value) return value;
    if (parameter.isOptional && index >= placed.length) return [];
    throw new SqlError(
      'REQUIRED_PARAMETER_NOT_FOUND',
      `${callee} needs a value for ${quoteName(parameter.name ?? '')}.`,
    );
  });
}
