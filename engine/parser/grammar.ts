import type { Cursor } from './cursor';
import type { Expression } from './syntax/expression';
import type { Query } from './syntax/query';

/** The rules through which the grammar contains itself. Passing them down keeps the imports one-way. */
export interface Grammar {
  expression(cursor: Cursor): Expression;
  /** An expression with no AND, OR, NOT, IN, LIKE, BETWEEN or IS outside brackets. */
  valueExpression(cursor: Cursor): Expression;
  query(cursor: Cursor): Query;
}
