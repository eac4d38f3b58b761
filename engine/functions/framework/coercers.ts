import { castTo } from '../../coercion/cast-to';
import { commonType } from '../../coercion/common-type';
import type { Expression } from '../../plan/expression';
import type { DataType } from '../../types/data-type';
import { isOrderable } from '../../types/predicates';
import { typeSql } from '../../types/type-names';
import type { CallSite } from './definition';
import { mismatch } from './errors';

/** Casts expressions to the type that they have in common. */
export function unify(args: readonly Expression[], call: CallSite, findType = commonType): Expression[] {
  const types = args.map((arg) => arg.type);
  const type = findType(types, call.settings.ansi);
  if (type) return args.map((arg) => castTo(arg, type, call.settings));
  const found = [...new Set(types.map(typeSql))].join(', ');
  throw mismatch(call.name, 'DATA_DIFF_TYPES', `the values must have a common type, but they are ${found}.`);
}

/** Casts all the arguments to their common type, as `coerce`. */
export function unifyAll(call: CallSite): Expression[] {
  return unify(call.args, call);
}

export function checkOrderable(name: string, type: DataType): void {
  if (!isOrderable(type)) throw mismatch(name, 'INVALID_ORDERING_TYPE', `${typeSql(type)} values cannot be compared.`);
}
