import { typeName } from '../types/type-names';
import { display, displaySortKey } from './display';
import type { Column } from './expression';
import type { Definition, Plan } from './plan';
import { inputsOf, subqueriesOf } from './traverse';

function columnList(columns: readonly Column[]): string {
  return columns.map((column) => `${column.name}: ${typeName(column.type)}`).join(', ');
}

function definitionList(items: readonly Definition[]): string {
  const texts = items.map(({ column, expression }) => {
    const text = display(expression);
    return text === column.name ? text : `${text} AS ${column.name}`;
  });
  return `[${texts.join(', ')}]`;
}

function headline(plan: Plan): string {
  switch (plan.kind) {
    case 'scan':
      return `Scan ${plan.source.description} [${columnList(plan.output.slice(0, plan.source.schema.length))}]`;
    case 'values':
      return plan.output.length === 0 ? 'OneRow' : `Values (${plan.rows.length} rows) [${columnList(plan.output)}]`;
    case 'range':
      return `Range (${plan.start}, ${plan.end}, step ${plan.step})`;
    case 'project':
      return `Project ${definitionList(plan.items)}`;
    case 'filter':
      return `Filter ${display(plan.condition)}`;
    case 'aggregate': {
      const sets = plan.groupingSets ? ` in ${plan.groupingSets.length} grouping sets` : '';
      return `Aggregate ${definitionList(plan.aggregates)} by ${definitionList(plan.keys)}${sets}`;
    }
    case 'window':
      return `Window ${definitionList(plan.functions)}`;
    case 'join':
      return `Join ${plan.type}${plan.condition ? ` on ${display(plan.condition)}` : ''}`;
    case 'set-operation':
      return `${plan.operator[0].toUpperCase()}${plan.operator.slice(1)}${plan.all ? ' all' : ''}`;
    case 'distinct':
      return 'Distinct';
    case 'sort':
      return `Sort [${plan.keys.map(displaySortKey).join(', ')}]`;
    case 'limit':
      return `Limit ${plan.limit ?? 'all'}${plan.offset > 0 ? ` offset ${plan.offset}` : ''}`;
    case 'unnest':
      return `Generate${plan.outer ? ' outer' : ''} ${display(plan.array)}`;
    case 'sample':
      return `Sample ${plan.fraction}`;
    case 'with':
      return `With ${plan.tables.map((table) => table.name).join(', ')}`;
    case 'common-table':
      return `CommonTable ${plan.name} [${columnList(plan.output)}]`;
  }
}

function lines(plan: Plan, prefix: string = ''): string[] {
  const children = [
    ...subqueriesOf(plan).map((subquery) => lines(subquery, 'Subquery: ')),
    ...inputsOf(plan).map((input) => lines(input)),
  ];
  const indented = children.flatMap((child, index) => {
    const [first, rest] = index === children.length - 1 ? ['+- ', '   '] : [':- ', ':  '];
    return child.map((line, position) => (position === 0 ? first : rest) + line);
  });
  return [prefix + headline(plan), ...indented];
}

/** The plan as an indented tree, one operator a line. */
export function explainPlan(plan: Plan): string {
  return [columnList(plan.output), ...lines(plan)].join('\n');
}
