import { quoteName } from '../../errors/names';
import { SqlError } from '../../errors/sql-error';
import type { AggregateDefinition } from '../../functions/framework/definition';
import type * as syntax from '../../parser/syntax/expression';
import { display } from '../../plan/display';
import type { WindowCall } from '../../plan/expression';
import { childrenOf, contains, isLateralAlias } from '../../plan/traverse';
import { isOrderable } from '../../types/predicates';
import { resolveFunction } from './aggregate-call';
import type { Scope } from './scope';
import { resolveSortKey } from './sort-key';
import { defaultFrame, resolveFrame, sameFrame } from './window-frame';

function specificationOf(
  over: syntax.WindowSpecification | syntax.WindowName,
  scope: Scope,
): syntax.WindowSpecification {
  if (over.kind === 'window') return over;
  const found = scope.windows?.find(({ name }) => scope.context.settings.sameName(name, over.name));
  if (found) return found.specification;
  throw new SqlError('MISSING_WINDOW_SPECIFICATION', `The WINDOW clause does not define ${quoteName(over.name)}.`);
}

export function resolveWindowCall(
  call: syntax.FunctionCall,
  over: syntax.WindowSpecification | syntax.WindowName,
  definition: AggregateDefinition,
  scope: Scope,
): WindowCall {
  const specification = specificationOf(over, scope);
  const resolved = resolveFunction(call, definition, scope);
  const name = quoteName(call.name);
  const partitionBy = specification.partitionBy.map((key) => scope.resolve(key));
  const unordered = partitionBy.find((key) => !isOrderable(key.type));
  if (unordered)
    throw new SqlError('EXPRESSION_TYPE_IS_NOT_ORDERABLE', `PARTITION BY cannot compare "${display(unordered)}".`);
  const orderBy = specification.orderBy.map((key) => resolveSortKey(key, scope));
  const written = specification.frame && resolveFrame(specification.frame, orderBy, scope);
  const required = definition.requiredFrame?.(resolved);

  if (required && written && !sameFrame(required, written)) {
    throw new SqlError('INVALID_REQUEST', `${name} has a frame of its own, and cannot take another.`);
  }
  if (definition.kind === 'window' && orderBy.length === 0) {
    throw new SqlError('INVALID_REQUEST', `${name} needs an ORDER BY in its OVER clause.`);
  }
  if (resolved.distinct) {
    throw new SqlError('DISTINCT_WINDOW_FUNCTION_UNSUPPORTED', `"${display(resolved)}" cannot take an OVER clause.`);
  }
  if (resolved.filter) throw new SqlError('INVALID_REQUEST', `${name} cannot take both FILTER and OVER.`);

  const frame = required ?? written ?? defaultFrame(orderBy);
  const { type, nullable } = resolved;
  const window: WindowCall = { kind: 'window', function: resolved, partitionBy, orderBy, frame, type, nullable };
  definition.checkWindow?.(window);
  if (childrenOf(window).some((child) => contains(child, isLateralAlias))) {
    const detail = `"${display(window)}" uses an alias of the same SELECT list.`;
    throw new SqlError('UNSUPPORTED_FEATURE.LATERAL_COLUMN_ALIAS_IN_WINDOW', detail);
  }
  return window;
}
