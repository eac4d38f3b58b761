import type { ArithmeticOperator } from '../../coercion/decimal-results';
import { sql } from '../../sql/build';
import type { Operand, Sql } from '../../sql/tree';
import type { DataType } from '../../types/data-type';
import type { Mode } from './failures';

/** One use of an arithmetic operator, with its operands cast. */
export interface Calculation {
  readonly operator: ArithmeticOperator;
  readonly left: Operand;
  readonly right: Operand;
  /** The result's type. */
  readonly type: DataType;
  readonly mode: Mode;
  readonly mayRunNarrow: boolean;
}

export function isDivision(operator: ArithmeticOperator): operator is '/' | '%' | 'pmod' | 'div' {
  return operator !== '+' && operator !== '-' && operator !== '*';
}

/** DuckDB's own operator. */
export const NATIVE: Readonly<Record<Exclude<ArithmeticOperator, 'pmod'>, (left: Sql, right: Sql) => Sql>> = {
  '+': (left, right) => sql`${left} + ${right}`,
  '-': (left, right) => sql`${left} - ${right}`,
  '*': (left, right) => sql`${left} * ${right}`,
  '/': (left, right) => sql`${left} / ${right}`,
  '%': (left, right) => sql`${left} % ${right}`,
  div: (left, right) => sql`${left} // ${right}`,
};
