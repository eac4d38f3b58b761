import type { Limit } from './limit';

/** Each range is one more query for the database. */
export const JDBC_PARTITIONS: Limit = {
  name: 'JDBC_PARTITIONS',
  counts: 'partitions of a JDBC table',
  maximum: 10_000,
};

/** PostgreSQL's parser runs on the event loop, and its depth of recursion grows with the text. */
export const JDBC_QUERY_LENGTH: Limit = {
  name: 'JDBC_QUERY_LENGTH',
  counts: 'characters in the option dbtable or query',
  maximum: 50_000,
};
