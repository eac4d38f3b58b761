import type { Limit } from './limit';

/** Each INSERT keeps its files staged until all the others have theirs. */
export const INSERTS_IN_STATEMENT: Limit = {
  name: 'INSERTS_IN_STATEMENT',
  counts: 'INSERT clauses in a statement',
  maximum: 1000,
};

/** Each clause nests the generated SQL one CASE deeper. */
export const MERGE_CLAUSES: Limit = { name: 'MERGE_CLAUSES', counts: 'WHEN clauses in a MERGE', maximum: 100 };

/** Spark's bound. A file's name has five digits for its bucket. */
export const MOST_BUCKETS = 100_000;
