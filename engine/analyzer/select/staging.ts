import { display } from '../../plan/display';
import { ExpressionMap } from '../../plan/equality';
import type { Column, Expression, WindowCall } from '../../plan/expression';
import { extend, filter, type Definition, type Plan } from '../../plan/plan';
import { childrenOf, columnsIn, containsKind, replace } from '../../plan/traverse';
import { unnest, type Generation } from '../generation';
import { define } from '../relation';

/**
 * Stacks the operators that compute a SELECT list. Each item is computed once, when something first needs it, above
 * the items, windows and generators that it uses.
 */
export class Staging {
  private readonly pending: Map<number, Definition>;
  private readonly pendingGenerators: Map<number, Generation>;
  private readonly windowColumns = new ExpressionMap<Column>();

  constructor(
    public plan: Plan,
    items: readonly Definition[],
    generators: readonly Generation[],
  ) {
    this.pending = new Map(items.map((item) => [item.column.id, item]));
    this.pendingGenerators = new Map(generators.map((generator) => [generator.element.id, generator]));
  }

  /** Adds what the expressions use, and gives them with their window calls replaced by columns. */
  prepare(expressions: readonly Expression[]): Expression[] {
    this.compute(expressions.flatMap(columnsIn));
    return this.withoutWindows(expressions);
  }

  filter(condition: Expression): void {
    const [prepared] = this.prepare([condition]);
    this.plan = filter(this.plan, prepared);
  }

  generateAll(): void {
    this.compute([...this.pendingGenerators.values()].map((generator) => generator.element));
  }

  compute(columns: readonly Column[]): void {
    for (const { id } of columns) {
      const generator = this.pendingGenerators.get(id);
      if (!generator) continue;
      this.pendingGenerators.delete(id);
      const [array] = this.prepare([generator.array]);
      this.plan = unnest(this.plan, { ...generator, array });
    }
    const wanted = [...new Set(columns.flatMap(({ id }) => this.pending.get(id) ?? []))];
    if (wanted.length === 0) return;
    this.compute(wanted.flatMap((item) => columnsIn(item.expression)));
    const layer = wanted.filter((item) => this.pending.delete(item.column.id));
    const values = this.withoutWindows(layer.map((item) => item.expression));
    this.plan = extend(
      this.plan,
      layer.map(({ column }, index) => ({ column, expression: values[index] })),
    );
  }

  /** One window operator for each level of nesting, the innermost first. */
  private withoutWindows(expressions: readonly Expression[]): Expression[] {
    if (!expressions.some((expression) => containsKind(expression, 'window'))) return [...expressions];
    const functions: Definition<WindowCall>[] = [];
    const replaced = expressions.map((expression) =>
      replace(expression, (node) => {
        if (node.kind !== 'window' || childrenOf(node).some((child) => containsKind(child, 'window'))) return undefined;
        const known = this.windowColumns.get(node);
        if (known) return known;
        const definition = define(display(node), node);
        functions.push(definition);
        this.windowColumns.add(node, definition.column);
        return definition.column;
      }),
    );
    const output = [...this.plan.output, ...functions.map(({ column }) => column)];
    if (functions.length > 0) this.plan = { kind: 'window', input: this.plan, functions, output };
    return this.withoutWindows(replaced);
  }
}
