import type { Plan } from './plan';

/** The most rows that a plan can give, whatever its tables hold. */
export function rowBound(plan: Plan): number {
  switch (plan.kind) {
    case 'values':
      return plan.rows.length;
    case 'range':
      return Math.max(0, Number((plan.end - plan.start) / plan.step) + 1);
    case 'limit':
      return Math.min(plan.limit ?? Infinity, rowBound(plan.input));
    case 'aggregate':
      return (plan.keys.length === 0 ? 1 : rowBound(plan.input)) * (plan.groupingSets?.length ?? 1);
    case 'join':
      return (rowBound(plan.left) + 1) * (rowBound(plan.right) + 1);
    case 'set-operation':
      return plan.inputs.reduce((sum, input) => sum + rowBound(input), 0);
    case 'scan':
    case 'unnest':
    case 'common-table':
      return Infinity;
    default:
      return rowBound(plan.input);
  }
}
