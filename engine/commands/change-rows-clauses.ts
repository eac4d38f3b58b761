import type { Analyzer } from '../analyzer/analyzer';
import { checkRowWise, resolveCondition } from '../analyzer/conditions';
import type { Attribute } from '../analyzer/relation';
import { didYouMean, quoteName } from '../errors/names';
import { notImplemented, SqlError } from '../errors/sql-error';
import type { Assignment, RowAction, RowClause } from '../parser/syntax/change-rows';
import type * as syntax from '../parser/syntax/expression';
import { literalOf, type Expression } from '../plan/expression';
import { isDeterministic } from '../plan/traverse';
import { BOOLEAN } from '../types/data-type';
import type { TableColumn } from '../types/schema-json';
import { storedAs } from './store-assignment';

/** What a clause can see. */
export interface ClauseScope {
  readonly analyzer: Analyzer;
  readonly columns: readonly TableColumn[];
  /** One for each column. */
  readonly defaults: readonly Expression[];
  /** What can qualify the name of an assigned column. */
  readonly qualifier: syntax.Name;
  /** Empty where the row has no such side. */
  readonly target: readonly Attribute[];
  readonly source: readonly Attribute[];
}

export interface ResolvedClause {
  readonly condition: Expression;
  /** The whole new row. Absent for DELETE. */
  readonly row?: readonly Expression[];
}

export function resolveClause({ condition, action }: RowClause, scope: ClauseScope): ResolvedClause {
  return {
    condition: condition ? resolveRowCondition(condition, 'WHERE', scope) : literalOf(true, BOOLEAN),
    row: action.kind === 'delete' ? undefined : resolveRow(action, scope),
  };
}

/** A condition is evaluated once to find the files, and again to rewrite them. */
export function resolveRowCondition(
  written: syntax.Expression,
  clause: 'WHERE' | 'ON',
  scope: ClauseScope,
): Expression {
  const condition = resolveCondition(written, clause, scope.analyzer.scope([...scope.target, ...scope.source]));
  if (isDeterministic(condition)) return condition;
  const detail = 'The condition of an UPDATE, a DELETE or a MERGE must be deterministic.';
  throw new SqlError('INVALID_NON_DETERMINISTIC_EXPRESSIONS', detail, written.position);
}

function resolveRow(action: Exclude<RowAction, { kind: 'delete' }>, scope: ClauseScope): Expression[] {
  const { analyzer, columns, defaults } = scope;
  const { settings } = analyzer.functions;
  if (action.kind !== 'insert-values' && action.assignments === '*') {
    const source = analyzer.scope(scope.source);
    return columns.map((column) =>
      storedAs(source.resolve({ kind: 'name', name: [column.name] }), column, true, settings),
    );
  }
  const attributes = [...scope.target, ...scope.source];
  const hasColumnNamedDefault = attributes.some(({ column }) => settings.sameName(column.name, 'default'));
  const assigned = assignedValues(action, scope);
  return columns.map((column, position) => {
    const written = assigned.get(position);
    if (!written && action.kind === 'update') return scope.target[position].column;
    const isDefault =
      written?.kind === 'name' && written.name.join('.').toLowerCase() === 'default' && !hasColumnNamedDefault;
    const value = !written || isDefault ? defaults[position] : analyzer.scope(attributes).resolve(written);
    checkRowWise(value, 'An assignment');
    return storedAs(value, column, true, settings);
  });
}

/** By the column's position. */
function assignedValues(
  action: Exclude<RowAction, { kind: 'delete' }>,
  scope: ClauseScope,
): Map<number, syntax.Expression> {
  const { length } = scope.columns;
  if (action.kind === 'insert-values') {
    if (action.values.length === length) return new Map(action.values.entries());
    throw new SqlError(
      'ASSIGNMENT_ARITY_MISMATCH',
      `The table has ${length} columns, and INSERT has ${action.values.length} values.`,
    );
  }
  const values = new Map<number, syntax.Expression>();
  for (const { column, value } of action.assignments === '*' ? [] : action.assignments) {
    const position = positionOf(column, scope);
    if (values.has(position)) {
      throw new SqlError('DUPLICATE_ASSIGNMENTS', `${quoteName(column.parts)} is given two values.`, column.position);
    }
    values.set(position, value);
  }
  return values;
}

function positionOf({ parts, position }: Assignment['column'], { analyzer, columns, qualifier }: ClauseScope): number {
  const { settings } = analyzer.functions;
  for (let skipped = Math.min(parts.length - 1, qualifier.length); skipped >= 0; skipped--) {
    const isQualified = qualifier
      .slice(qualifier.length - skipped)
      .every((part, index) => settings.sameName(part, parts[index]));
    const found = columns.findIndex(({ name }) => settings.sameName(name, parts[skipped]));
    if (!isQualified || found < 0) continue;
    if (skipped < parts.length - 1) throw notImplemented('assigning to one field of a struct', position);
    return found;
  }
  const hint = didYouMean(
    parts[parts.length - 1],
    columns.map(({ name }) => name),
  );
  throw new SqlError(
    'UNRESOLVED_COLUMN.WITH_SUGGESTION',
    `The table has no column ${quoteName(parts)}.${hint}`,
    position,
  );
}
