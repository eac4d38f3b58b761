import type { DataType } from '../../types/data-type';
import { field } from '../../types/data-type';
import type { Value } from '../../values/value';
import { UTC } from '../../values/zone';
import type { Dialect, Parameter } from './dialect';

export interface Constant {
  readonly value: NonNullable<Value>;
  readonly type: DataType;
}

export type Comparison = '=' | '<>' | '<' | '<=' | '>' | '>=';

/** A WHERE clause for the database. It has no NOT, so loosening a part can only let more rows through. */
export type Condition =
  | { readonly kind: 'AND' | 'OR'; readonly parts: readonly Condition[] }
  | { readonly kind: 'IS NULL' | 'IS NOT NULL'; readonly column: string }
  | { readonly kind: Comparison | 'IN' | 'NOT IN'; readonly column: string; readonly constants: readonly Constant[] };

/** The condition's text. Its values are appended to `parameters`. */
export function printCondition(condition: Condition, dialect: Dialect, parameters: Parameter[]): string {
  if ('parts' in condition) {
    return `(${condition.parts.map((part) => printCondition(part, dialect, parameters)).join(` ${condition.kind} `)})`;
  }
  const test = `${dialect.quote(condition.column)} ${condition.kind}`;
  if (!('constants' in condition)) return test;
  const placeholders = condition.constants.map(({ value, type }) =>
    dialect.placeholder(parameters.push(dialect.encoder(field(condition.column, type), UTC)(value)), type),
  );
  return condition.kind.endsWith('IN') ? `${test} (${placeholders.join(', ')})` : `${test} ${placeholders[0]}`;
}
