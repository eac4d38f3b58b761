import type { Analyzer } from '../../analyzer/analyzer';
import { checkRowWise, resolveCondition } from '../../analyzer/conditions';
import type { Attribute } from '../../analyzer/relation';
import { didYouMean, quoteName } from '../../errors/names';
import { SqlError } from '../../errors/sql-error';
import type { Assignment, RowAction, RowClause } from '../../parser/syntax/change-rows';
import type * as syntax from '../../parser/syntax/expression';
import { literalOf, type Expression } from '../../plan/expression';
import { isDeterministic } from '../../plan/traverse';
import { BOOLEAN } from '../../types/data-type';
import type { TableColumn } from '../../types/schema-json';
import { assign } from './assign-fields';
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
  const attributes =
    action.kind !== 'insert-values' && action.assignments === '*' ? scope.source : [...scope.target, ...scope.source];
  const hasColumnNamedDefault = attributes.some(({ column }) => settings.sameName(column.name, 'default'));
  const assigned = assignmentsOf(action, columns).map(({ column, value: written }) => {
    const { position, path } = findColumn(column, scope);
    const isDefault =
      written.kind === 'name' && written.name.join('.').toLowerCase() === 'default' && !hasColumnNamedDefault;
    const value = isDefault && path.length === 0 ? defaults[position] : analyzer.scope(attributes).resolve(written);
    checkRowWise(value, 'An assignment');
    return { position, path, value };
  });
  return columns.map((column, position) => {
    const current =
      action.kind === 'update' ? scope.target[position].column : storedAs(defaults[position], column, false, settings);
    const own = assigned.filter((assignment) => assignment.position === position);
    return assign(current, column, own, analyzer.functions);
  });
}

function assignmentsOf(
  action: Exclude<RowAction, { kind: 'delete' }>,
  columns: readonly TableColumn[],
): readonly Assignment[] {
  if (action.kind !== 'insert-values') {
    if (action.assignments !== '*') return action.assignments;
    return columns.map(({ name }) => ({ column: { parts: [name] }, value: { kind: 'name', name: [name] } }));
  }
  const { values } = action;
  if (values.length === columns.length)
    return values.map((value, index) => ({ column: { parts: [columns[index].name] }, value }));
  throw new SqlError(
    'ASSIGNMENT_ARITY_MISMATCH',
    `The table has ${columns.length} columns, and INSERT has ${values.length} values.`,
  );
}

/** The name may start with the table's, and may go on into the fields of a struct. */
function findColumn(
  { parts, position: at }: Assignment['column'],
  { analyzer, columns, qualifier }: ClauseScope,
): { position: number; path: syntax.Name } {
  const { settings } = analyzer.functions;
  for (let skipped = Math.min(parts.length - 1, qualifier.length); skipped >= 0; skipped--) {
    const isQualified = qualifier
      .slice(qualifier.length - skipped)
      .every((part, index) => settings.sameName(part, parts[index]));
    const position = columns.findIndex(({ name }) => settings.sameName(name, parts[skipped]));
    if (isQualified && position >= 0) return { position, path: parts.slice(skipped + 1) };
  }
  const hint = didYouMean(
    parts[parts.length - 1],
    columns.map(({ name }) => name),
  );
  throw new SqlError('UNRESOLVED_COLUMN.WITH_SUGGESTION', `The table has no column ${quoteName(parts)}.${hint}`, at);
}
