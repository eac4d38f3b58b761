import type { Column, Expression, SortKey } from './expression';
import type { Plan } from './plan';

/** The expressions that are evaluated in the same query as this one. A subquery's plan is not among them. */
export function childrenOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case 'literal':
    case 'column':
    case 'variable':
    case 'lowered':
      return [];
    case 'cast':
    case 'named':
      return [expression.child];
    case 'call':
    case 'grouping':
      return expression.args;
    case 'aggregate': {
      const keys = expression.withinGroup.map((key) => key.expression);
      return [...expression.args, ...keys, ...(expression.filter ? [expression.filter] : [])];
    }
    case 'window':
      // The function is part of the window call, not an aggregate of the query.
      return [
        ...childrenOf(expression.function),
        ...expression.partitionBy,
        ...expression.orderBy.map((key) => key.expression),
      ];
    case 'lambda':
      return [expression.body];
    case 'subquery':
      return [...expression.values, ...expression.correlations.map((correlation) => correlation.value)];
  }
}

/** The expression over changed children, which must keep their types. */
export function mapChildren<Node extends Expression>(node: Node, change: (child: Expression) => Expression): Node {
  const changeKey = (key: SortKey): SortKey => ({ ...key, expression: change(key.expression) });
  const changeAll = (children: readonly Expression[]): Expression[] => children.map((child) => change(child));
  switch (node.kind) {
    case 'cast':
    case 'named':
      return { ...node, child: change(node.child) };
    case 'call':
    case 'grouping':
      return { ...node, args: changeAll(node.args) };
    case 'aggregate':
      return {
        ...node,
        args: changeAll(node.args),
        withinGroup: node.withinGroup.map(changeKey),
        filter: node.filter && change(node.filter),
      };
    case 'window':
      return {
        ...node,
        function: mapChildren(node.function, change),
        partitionBy: changeAll(node.partitionBy),
        orderBy: node.orderBy.map(changeKey),
      };
    case 'lambda':
      return { ...node, body: change(node.body) };
    case 'subquery':
      return {
        ...node,
        values: changeAll(node.values),
        correlations: node.correlations.map(({ column, value }) => ({ column, value: change(value) })),
      };
    default:
      return node;
  }
}

/** Rewrites from the top down: where `replacement` gives a node, that node stands as it is. */
export function replace(root: Expression, replacement: (node: Expression) => Expression | undefined): Expression {
  const visit = (node: Expression): Expression => replacement(node) ?? mapChildren(node, visit);
  return visit(root);
}

export function contains(root: Expression, test: (node: Expression) => boolean): boolean {
  return test(root) || childrenOf(root).some((child) => contains(child, test));
}

export function containsKind(root: Expression, kind: Expression['kind']): boolean {
  return contains(root, (node) => node.kind === kind);
}

export function walk(root: Expression, visit: (node: Expression) => void): void {
  visit(root);
  for (const child of childrenOf(root)) walk(child, visit);
}

export function columnsIn(root: Expression): Column[] {
  const columns: Column[] = [];
  walk(root, (node) => node.kind === 'column' && columns.push(node));
  return columns;
}

export function isDeterministic(root: Expression): boolean {
  return !contains(root, (node) => node.kind === 'call' && !node.deterministic);
}

/** Whether Spark accepts it where a constant is required. */
export function isFoldable(root: Expression): boolean {
  if (root.kind === 'call') return root.foldable && root.args.every(isFoldable);
  return root.kind === 'literal' || ((root.kind === 'cast' || root.kind === 'named') && isFoldable(root.child));
}

/** A use of an earlier item's alias in the same SELECT list. */
export function isLateralAlias(node: Expression): boolean {
  return node.kind === 'named' && node.role === 'lateral';
}

export function withoutNames(expression: Expression): Expression {
  return expression.kind === 'named' ? withoutNames(expression.child) : expression;
}

/** The parts of a condition that are joined by AND. */
export function conjuncts(condition: Expression): Expression[] {
  const bare = withoutNames(condition);
  return bare.kind === 'call' && bare.name === 'and' ? bare.args.flatMap(conjuncts) : [bare];
}

export function inputsOf(plan: Plan): readonly Plan[] {
  switch (plan.kind) {
    case 'scan':
    case 'values':
    case 'range':
    case 'common-table':
      return [];
    case 'join':
      return [plan.left, plan.right];
    case 'set-operation':
      return plan.inputs;
    case 'with': {
      const tables = plan.tables.flatMap((table) =>
        table.recursion ? [table.plan, table.recursion.step] : table.plan,
      );
      return [...tables, plan.input];
    }
    default:
      return [plan.input];
  }
}

/** The expressions that this one operator evaluates. */
export function expressionsOf(plan: Plan): readonly Expression[] {
  switch (plan.kind) {
    case 'values':
      return plan.rows.flat();
    case 'project':
      return plan.items.map((item) => item.expression);
    case 'filter':
      return [plan.condition];
    case 'aggregate':
      return [...plan.keys, ...plan.aggregates].map((item) => item.expression);
    case 'window':
      return plan.functions.map((item) => item.expression);
    case 'join':
      return [...(plan.condition ? [plan.condition] : []), ...plan.correlations.map(({ value }) => value)];
    case 'sort':
      return plan.keys.map((key) => key.expression);
    case 'unnest':
      return [plan.array];
    default:
      return [];
  }
}

export function subqueriesOf(plan: Plan): Plan[] {
  const plans: Plan[] = [];
  for (const expression of expressionsOf(plan)) {
    walk(expression, (node) => node.kind === 'subquery' && plans.push(node.plan));
  }
  return plans;
}

/** Visits every operator, those of subqueries too. */
export function walkPlan(plan: Plan, visit: (plan: Plan) => void): void {
  visit(plan);
  for (const child of [...inputsOf(plan), ...subqueriesOf(plan)]) walkPlan(child, visit);
}
