import { newColumn, type Column } from '../plan/expression';
import { NULL, typed, when } from '../sql/build';
import { hasTrait, type Operand, type Sql } from '../sql/tree';
import { columnSql } from './column-names';
import { nested, open, type Select } from './select';

const MOST_NODES_INLINE = 60;

/** Values that an aggregate or a window reads, computed once in a select below it when repeating them would not do. */
export class Inputs {
  private readonly columns: Column[] = [];
  private readonly values: Sql[] = [];

  define(column: Column, value: Sql): void {
    this.columns.push(column);
    this.values.push(value);
  }

  readonly input = (value: Operand, filter?: Operand): Operand => {
    if (value.constant !== undefined) return value;
    // DuckDB computes an argument for the rows that FILTER drops too.
    const guarded = filter && value.size > 1 ? typed(when(filter, value).otherwise(NULL), value.type) : value;
    if (guarded.size <= MOST_NODES_INLINE && !hasTrait(guarded, 'volatile') && !hasTrait(guarded, 'pinned')) {
      return guarded;
    }
    const compute = (node: Sql): Sql => {
      const column = newColumn('', value.type);
      this.define(column, node);
      return columnSql(column);
    };
    const narrow = guarded.narrow && !hasTrait(guarded, 'volatile') ? compute(guarded.narrow) : undefined;
    return { ...typed(compute(guarded), value.type), narrow };
  };

  /** The input with the values added, ready for more clauses. */
  over(input: Select): Select {
    const base = open(input);
    if (this.columns.length === 0) return base;
    const values = [...base.columns.map(columnSql), ...this.values];
    return nested({ ...base, columns: [...base.columns, ...this.columns], values });
  }
}
