import type { Limit } from './limit';

export const REGEX_NESTING: Limit = {
  name: 'REGEX_NESTING',
  counts: 'levels of nesting in a regular expression',
  maximum: 250,
};

/** Only for the patterns that need backtracking. Those that DuckDB runs take linear time. */
export const REGEX_STEPS: Limit = {
  name: 'REGEX_STEPS',
  counts: 'backtracking steps in matching a regular expression against one value',
  maximum: 20_000_000,
};

/** JavaScript takes up to 2,048 rows at a time, and other sessions wait for it to finish them. */
export const REGEX_BATCH_STEPS: Limit = {
  name: 'REGEX_BATCH_STEPS',
  counts: 'backtracking steps in matching a regular expression against one batch of rows',
  maximum: 200_000_000,
};
