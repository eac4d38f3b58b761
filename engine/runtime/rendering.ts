import { renderForClient } from '../casts/result-text';
import { newColumn, type Call } from '../plan/expression';
import { project, type Plan } from '../plan/plan';
import type { Settings } from '../settings/settings';
import { asPhysical } from '../sql/physical-types';
import { DOUBLE, STRING, type DataType } from '../types/data-type';
import { isFloating, isIntegral } from '../types/predicates';
import type { ColumnRendering, Rendering } from './result';

/** The type whose physical form a column has in a result. */
export function renderedType(type: DataType, rendering: ColumnRendering): DataType {
  if (rendering === 'native' || isIntegral(type) || type.kind === 'boolean' || type.kind === 'binary') return type;
  return isFloating(type) ? DOUBLE : STRING;
}

/** The plan with its columns rendered. Vectors are read as raw memory, so each is cast to its physical type. */
export function rendered(plan: Plan, choice: Rendering, settings: Settings): Plan {
  const items = plan.output.map((column) => {
    const rendering = typeof choice === 'function' ? choice(column.type) : choice;
    const type = renderedType(column.type, rendering);
    const expression: Call = {
      kind: 'call',
      name: 'render',
      args: [column],
      type,
      nullable: true,
      deterministic: true,
      foldable: false,
      display: ([name]) => name,
      lower([value]) {
        const exact = { ...value, inner: asPhysical(value.inner, value.type) };
        return asPhysical(rendering === 'text' ? renderForClient(exact, settings) : value, type);
      },
    };
    return { column: newColumn(column.name, type), expression };
  });
  return project(plan, items);
}
