import type { Select } from '../../parser/syntax/query';
import type { Plan } from '../../plan/plan';
import type { Scope } from '../expressions/scope';

export function withTimeWindow(_select: Select, input: Plan, scope: Scope): [Plan, Scope] {
  return [input, scope];
}
