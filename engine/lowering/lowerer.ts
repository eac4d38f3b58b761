import type { Column, Expression, LoweringContext } from '../plan/expression';
import type { Plan, Scan } from '../plan/plan';
import type { PreparedScan } from '../plan/table-source';
import type { Operand, Sql } from '../sql/tree';
import type { Demand } from './demand';
import type { Select } from './select';

/** What each construct's lowering gets: the way to lower its parts, and what holds at this place in the plan. */
export interface Lowerer extends LoweringContext {
  readonly demand: Demand;
  readonly scans: ReadonlyMap<Scan, PreparedScan>;
  /** What outer columns and lambda variables stand for, by id. */
  readonly bindings: ReadonlyMap<number, Sql>;
  /** The positions of the columns that each common table in scope gives. */
  readonly commonTables: ReadonlyMap<number, readonly number[]>;
  lower(expression: Expression): Operand;
  lowerPlan(plan: Plan): Select;
  /** Those of the columns that something uses, each once. */
  needed(columns: readonly Column[]): Column[];
  with(changes: Partial<Pick<Lowerer, 'bindings' | 'commonTables'>>): Lowerer;
  /** For what is below an operator that reads all of its input before it gives a row. */
  blocking(): Lowerer;
  /** For the inputs of an operator that can give one input's rows before it has read another. */
  interleaving(): Lowerer;
}
