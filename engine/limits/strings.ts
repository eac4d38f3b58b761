import type { Limit } from './limit';

/** For the functions that make a long value from small arguments. Spark stops near 2^31, if memory lasts. */
export const GENERATED_TEXT: Limit = {
  name: 'GENERATED_TEXT',
  counts: 'characters or bytes in a repeated, padded or generated value',
  maximum: 50_000_000,
};

export const EDIT_DISTANCE_CELLS: Limit = {
  name: 'EDIT_DISTANCE_CELLS',
  counts: 'pairs of characters in one edit distance',
  maximum: 100_000_000,
};

export const FORMATTED_PLACES: Limit = {
  name: 'FORMATTED_PLACES',
  counts: 'decimal places in a formatted number',
  maximum: 10_000,
};
