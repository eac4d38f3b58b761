import { quoteName } from '../../errors/names';
import { SqlError } from '../../errors/sql-error';
import { display } from '../../plan/display';
import { ExpressionMap } from '../../plan/equality';
import type { AggregateCall, Column, Expression, Grouping } from '../../plan/expression';
import { passOn, type Aggregate, type Definition, type Plan } from '../../plan/plan';
import { childrenOf, isFoldable, replace, withoutNames } from '../../plan/traverse';
import { needsGroupingKey } from '../../sql/grouping-key';
import { checkNoGrouping } from '../conditions';
import { define } from '../relation';
import type { GroupingKeys } from './group-by';

/** Collects a query's aggregates, and restates expressions over what the aggregate operator gives. */
export class Aggregation {
  private readonly keys: Definition[];
  private readonly aggregates: Definition<AggregateCall | Grouping>[] = [];
  private readonly keyColumns = new ExpressionMap<Column>();
  private readonly aggregateColumns = new ExpressionMap<Column>();
  private readonly laterIds: Set<number>;

  /** `later` are the columns that are defined after the aggregate, and so need no grouping. */
  constructor(
    private readonly grouping: GroupingKeys,
    later: readonly Column[],
  ) {
    this.laterIds = new Set(later.map((column) => column.id));
    this.keys = grouping.keys.map((key) => {
      const bare = withoutNames(key);
      if (bare.kind === 'column' && !bare.isOuter && !grouping.sets && !needsGroupingKey(bare.type))
        return passOn(bare);
      const { column } = define(display(key), key);
      // A key is NULL in the sets that leave it out.
      return { column: { ...column, nullable: column.nullable || grouping.sets !== undefined }, expression: key };
    });
    for (const { column, expression } of this.keys) {
      if (grouping.sets || !isFoldable(expression)) this.keyColumns.add(expression, column);
    }
  }

  isKey(expression: Expression): boolean {
    return this.keyColumns.get(expression) !== undefined;
  }

  /** A column that the expression uses outside of any key or aggregate. */
  findUngrouped(expression: Expression): Column | undefined {
    if (expression.kind === 'aggregate' || expression.kind === 'grouping' || this.isKey(expression)) return undefined;
    if (expression.kind === 'column')
      return expression.isOuter || this.laterIds.has(expression.id) ? undefined : expression;
    for (const child of childrenOf(expression)) {
      const found = this.findUngrouped(child);
      if (found) return found;
    }
    return undefined;
  }

  restate(expression: Expression): Expression {
    return replace(expression, (node) => {
      if (node.kind === 'named') return undefined;
      if (node.kind === 'aggregate') return this.columnFor(node);
      if (node.kind === 'grouping') return this.columnFor(this.overKeys(node));
      const key = this.keyColumns.get(node);
      if (key) return node.kind === 'column' ? { ...node, id: key.id, nullable: key.nullable } : key;
      if (node.kind === 'column' && this.findUngrouped(node)) throw this.ungrouped(node);
      return undefined;
    });
  }

  over(input: Plan): Aggregate {
    const { keys, aggregates } = this;
    const output = [...keys, ...aggregates].map((definition) => definition.column);
    return { kind: 'aggregate', input, keys, aggregates, groupingSets: this.grouping.sets, output };
  }

  private columnFor(call: AggregateCall | Grouping): Column {
    const known = this.aggregateColumns.get(call);
    if (known) return known;
    const definition = define(display(call), call);
    this.aggregates.push(definition);
    this.aggregateColumns.add(call, definition.column);
    return definition.column;
  }

  private overKeys(call: Grouping): Grouping {
    if (!this.grouping.sets) checkNoGrouping(call);
    const all = this.keys.map((key) => key.column);
    const given = call.args.map((arg) => this.keyColumns.get(arg));
    if (call.name === 'grouping') {
      if (given[0]) return { ...call, args: [given[0]] };
      throw new SqlError('GROUPING_COLUMN_MISMATCH', `The argument of "${display(call)}" is not a grouping key.`);
    }
    if (given.length === 0 || (given.length === all.length && given.every((column, index) => column === all[index]))) {
      return { ...call, args: all };
    }
    throw new SqlError('GROUPING_ID_COLUMN_MISMATCH', `"${display(call)}" must list all the grouping keys, in order.`);
  }

  private ungrouped(column: Column): SqlError {
    const advice = `Add ${quoteName(column.name)} to GROUP BY, or put it in an aggregate such as any_value.`;
    if (this.keys.length === 0 && !this.grouping.sets)
      return new SqlError('MISSING_GROUP_BY', `The query aggregates all its rows. ${advice}`);
    return new SqlError(
      'MISSING_AGGREGATION',
      `A group can have several values of a column that is not a key. ${advice}`,
    );
  }
}
