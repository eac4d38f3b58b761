import type { Limit } from './limit';

/** Hive's bound, which also keeps a name within what a file system allows. */
export const NAME_LENGTH: Limit = {
  name: 'NAME_LENGTH',
  counts: 'characters in the name of a database, a table or a view',
  maximum: 128,
};

/** A writer holds a table's lock only while it moves files, so a longer wait means a stalled process. */
export const LOCK_WAIT: Limit = { name: 'LOCK_WAIT', counts: "seconds of waiting for a table's lock", maximum: 120 };

/** Variables that refer to others can double a statement at each level. */
export const SUBSTITUTED_TEXT: Limit = {
  name: 'SUBSTITUTED_TEXT',
  counts: 'characters of variables substituted into a statement',
  maximum: 4_000_000,
};

export const SUBSTITUTION_DEPTH: Limit = {
  name: 'SUBSTITUTION_DEPTH',
  counts: 'levels of variables within variables',
  maximum: 40,
};
