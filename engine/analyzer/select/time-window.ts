import { SqlError } from '../../errors/sql-error';
import type * as syntax from '../../parser/syntax/expression';
import type { Select } from '../../parser/syntax/query';
import { findCalls } from '../../parser/syntax/search';
import { sameExpression } from '../../plan/equality';
import { literalOf, type Column, type Expression } from '../../plan/expression';
import { extend, filter, type Plan } from '../../plan/plan';
import { INT, STRING } from '../../types/data-type';
import { fieldAt } from '../expressions/extraction';
import type { Scope } from '../expressions/scope';
import { generate, generation } from '../generation';
import { define } from '../relation';
import { Staging } from './staging';

const nameOf = (call: syntax.FunctionCall): string => call.name.join('.').toLowerCase();

/**
 * `window(...)` and `session_window(...)` are not plain functions: each adds a column of its own name to the block's
 * input, and every call of it stands for that column.
 */
export function withTimeWindow(select: Select, input: Plan, scope: Scope): [Plan, Scope] {
  const calls = findCalls([select.items, select.groupBy], (call) =>
    ['window', 'session_window'].includes(nameOf(call)),
  );
  if (calls.length === 0) return [input, scope];
  const resolveOne = (call: syntax.FunctionCall): Expression =>
    scope.functions.invoke(`${nameOf(call)}_bounds`, ...call.args.map((arg) => scope.resolve(arg)));
  const [bounds, ...others] = calls.map(resolveOne);
  if (!others.every((other) => sameExpression(other, bounds))) {
    throw new SqlError('INVALID_REQUEST', 'A query can have only one time window or session window.');
  }
  const otherKeys = (select.groupBy?.elements ?? []).flatMap((element) =>
    element.kind === 'expression' && !calls.some((call) => call === element.expression) ? element.expression : [],
  );
  const [plan, column] =
    nameOf(calls[0]) === 'window' ? fixedWindows(input, bounds) : sessions(input, bounds, otherKeys, scope);
  const attributes = [
    ...scope.attributes.filter((old) => old.column.name !== column.name || select.groupBy === undefined),
    { column, qualifier: [], isHidden: true },
  ];
  return [plan, scope.with({ attributes, resolved: new Map(calls.map((call) => [call, column])) })];
}

/** A row is repeated for each window that holds it. */
function fixedWindows(input: Plan, array: Expression): [Plan, Column] {
  const generator = generation({ array, columns: (value) => [{ name: 'window', value }] }, [], 'INVALID_REQUEST');
  return [generate(input, generator), generator.columns[0].column];
}

/** A row joins the session before it unless it starts after all of that session's rows have ended. */
function sessions(input: Plan, bounds: Expression, keys: readonly syntax.Expression[], scope: Scope): [Plan, Column] {
  const { invoke } = scope.functions;
  const edges = ['start', 'end'].map((name, index) => define(name, fieldAt(bounds, index, name, scope.functions)));
  const [start, end] = edges.map((edge) => edge.column);
  const resolved = new Map<syntax.Expression, Expression>();
  const standIn = (expression: Expression): syntax.Expression => {
    const node: syntax.Expression = { kind: 'name', name: [] };
    resolved.set(node, expression);
    return node;
  };
  const over = (name: string, arg: Expression, window: Partial<syntax.WindowSpecification>): Expression =>
    scope.with({ resolved }).resolve({
      kind: 'call',
      name: [name],
      args: [standIn(arg)],
      over: { kind: 'window', partitionBy: keys, orderBy: [], ...window },
    });

  const orderBy = [{ expression: standIn(start), descending: false, nullsFirst: true }];
  const rowsBefore = { kind: 'preceding', offset: { kind: 'literal', value: 1, type: INT } } as const;
  const latestEnd = over('max', end, {
    orderBy,
    frame: { unit: 'rows', start: { kind: 'unbounded-preceding' }, end: rowsBefore },
  });
  const opens = invoke('if', invoke('<=', start, latestEnd), literalOf(0, INT), literalOf(1, INT));
  const partitionBy = [...keys, standIn(over('sum', opens, { orderBy }))];
  const fields = [
    literalOf('start', STRING),
    over('min', start, { partitionBy }),
    literalOf('end', STRING),
    over('max', end, { partitionBy }),
  ];
  const session = define('session_window', invoke('named_struct', ...fields));

  const staging = new Staging(filter(extend(input, edges), invoke('>', end, start)), [session], []);
  staging.compute([session.column]);
  return [staging.plan, session.column];
}
