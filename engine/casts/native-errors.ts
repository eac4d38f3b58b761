import type { NativeErrorRule } from '../errors/native-error';
import { notImplemented } from '../errors/sql-error';
import { timestampOverflow } from './datetimes';

const DATE_TO_TIMESTAMP = /Type INT32 with value \d+-\d\d-\d\d.* can't be cast to the destination type INT64/;
/** DuckDB keeps the very ends of the range for its infinities. */
const END_OF_TIME = /Timestamp microseconds out of range|Date out of range in timestamp conversion/;

export const CAST_ERRORS: readonly NativeErrorRule[] = [
  (message) => (DATE_TO_TIMESTAMP.test(message) ? timestampOverflow() : undefined),
  (message) => (END_OF_TIME.test(message) ? notImplemented('timestamps at the very ends of their range') : undefined),
];
