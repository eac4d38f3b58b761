import type { Limit } from './limit';

/** Bounds the nesting of optional sections, and the size of the SQL that a pattern becomes. */
export const DATETIME_PATTERN_LENGTH: Limit = {
  name: 'DATETIME_PATTERN_LENGTH',
  counts: 'characters in a date or timestamp pattern',
  maximum: 500,
};
