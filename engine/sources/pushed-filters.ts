import type { Expression } from '../plan/expression';
import { columnsIn, withoutNames } from '../plan/traverse';

const CONNECTIVES = ['and', 'or', 'not'];
const TESTS = ['=', '==', '<=>', '!=', '<>', '<', '<=', '>', '>=', 'in', 'isnull', 'isnotnull'];

/** Whether Spark hands a condition to its parsers: it tests bare columns against constants. */
export function isPushedBySpark(condition: Expression): boolean {
  const node = withoutNames(condition);
  if (node.kind !== 'call') return node.kind === 'column';
  if (CONNECTIVES.includes(node.name)) return node.args.every(isPushedBySpark);
  const varying = node.args.filter((arg) => columnsIn(arg).length > 0);
  return TESTS.includes(node.name) && varying.length === 1 && withoutNames(varying[0]).kind === 'column';
}
