import type { Expression, Literal } from '../../plan/expression';
import type { CallSite } from '../framework/definition';
import { mismatch } from '../framework/errors';

/** As `coerce`: checks that the last argument, a constant, is at least 1. */
export function checkPositiveCount({ name, args }: CallSite): readonly Expression[] {
  const count = (args[args.length - 1] as Literal).value as number | null;
  if (count !== null && count > 0) return args;
  throw mismatch(name, 'VALUE_OUT_OF_RANGE', `the count must be positive, not ${count ?? 'NULL'}.`);
}
