import type { Expression, Name, Node } from './expression';
import type { Query } from './query';

type NameAt = Node & { readonly parts: Name };

export interface Assignment {
  readonly column: NameAt;
  readonly value: Expression;
}

export type RowAction =
  | { readonly kind: 'delete' }
  /** `*` gives each column the source's column of that name. */
  | { readonly kind: 'update' | 'insert'; readonly assignments: readonly Assignment[] | '*' }
  /** INSERT VALUES without a list of columns. */
  | { readonly kind: 'insert-values'; readonly values: readonly Expression[] };

export interface RowClause {
  readonly condition?: Expression;
  readonly action: RowAction;
}

/** MERGE. UPDATE and DELETE are the case without a source, in which no row of the table has a match. */
export interface ChangeRows {
  readonly kind: 'update' | 'delete' | 'merge';
  readonly table: NameAt;
  readonly alias?: string;
  readonly source?: { readonly query: Query; readonly on: Expression };
  readonly matched: readonly RowClause[];
  readonly notMatched: readonly RowClause[];
  readonly notMatchedBySource: readonly RowClause[];
}
