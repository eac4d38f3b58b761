import type { Limit } from './limit';

/** Keeps the parser, the analyzer and DuckDB inside their stacks. */
export const NESTING_DEPTH: Limit = { name: 'NESTING_DEPTH', counts: 'levels of nesting in a statement', maximum: 250 };

/** CUBE doubles its sets with each column. Spark stops at 64 columns, and runs out of memory long before. */
export const GROUPING_SETS: Limit = { name: 'GROUPING_SETS', counts: 'grouping sets in a GROUP BY', maximum: 4096 };

/** Spark's default for `spark.sql.view.maxNestedViewDepth`. */
export const VIEW_DEPTH: Limit = { name: 'VIEW_DEPTH', counts: 'levels of views within views', maximum: 100 };

/** Each row is repeated for every sliding window that holds it: a day sliding by the second is 86,400. */
export const OVERLAPPING_WINDOWS: Limit = {
  name: 'OVERLAPPING_WINDOWS',
  counts: 'overlapping time windows',
  maximum: 100_000,
};
