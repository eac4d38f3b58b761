import type { NameReference, Star } from '../../parser/syntax/expression';
import { display } from '../../plan/display';
import { newColumn, type AggregateCall, type Column, type Expression } from '../../plan/expression';
import type { Join, Plan } from '../../plan/plan';
import { columnsIn, expressionsOf, replace, walkPlan } from '../../plan/traverse';
import type { OuterQuery } from '../context';
import { findName } from './references';
import type { Scope } from './scope';
import { expandStar } from './star';

/** Lends a query's columns to one subquery or lateral join, and keeps the list of what was lent. */
export class Correlator implements OuterQuery {
  private readonly correlations = new Map<number, { column: Column; value: Expression }>();
  private readonly lent = new Map<number, Column>();

  private readonly scope: Scope;

  /** A subquery sees the query around it, and none further out. */
  constructor(scope: Scope) {
    this.scope = { ...scope, context: { ...scope.context, outer: undefined } };
  }

  find(reference: NameReference): Expression | undefined {
    const found = findName(reference, this.scope);
    return found && this.lend(found);
  }

  expand(star: Star): Expression[] {
    return expandStar(star, this.scope).map((expression) => this.lend(expression));
  }

  adopt(aggregate: AggregateCall): Expression | undefined {
    const columns = columnsIn(aggregate);
    if (columns.length === 0 || !columns.every(({ id }) => this.correlations.has(id))) return undefined;
    const value = replace(aggregate, (node) =>
      node.kind === 'column' ? this.correlations.get(node.id)?.value : undefined,
    );
    return this.standIn(display(value), value);
  }

  /** What the finished plan takes, once for each use, as Spark's column names list it. */
  usedBy(plan: Plan): Join['correlations'] {
    if (this.correlations.size === 0) return [];
    const used: Column[] = [];
    walkPlan(plan, (operator) => {
      for (const column of expressionsOf(operator).flatMap(columnsIn)) used.push(column);
    });
    return used.flatMap(({ id }) => this.correlations.get(id) ?? []);
  }

  private lend(expression: Expression): Expression {
    return replace(expression, (node) => {
      if (node.kind === 'aggregate' || node.kind === 'grouping') return this.standIn(display(node), node);
      if (node.kind !== 'column') return undefined;
      const column = this.lent.get(node.id) ?? this.standIn(node.name, node);
      this.lent.set(node.id, column);
      const qualifier = this.scope.attributes.find((attribute) => attribute.column.id === node.id)?.qualifier ?? [];
      return { ...column, name: node.name, qualifiedName: [...qualifier, node.name].join('.') };
    });
  }

  private standIn(name: string, value: Expression): Column {
    const declaredType = value.kind === 'column' ? value.declaredType : undefined;
    const column = { ...newColumn(name, value.type, value.nullable), isOuter: true, declaredType };
    this.correlations.set(column.id, { column, value });
    return column;
  }
}
