import type { Batch } from '../../../engine/runtime/result';
import type { Parts } from '../../transport/service';

/** The rows from `start` up to `end` of an encoded batch. */
export interface Slice<Encoded> {
  readonly batch: Encoded;
  readonly start: number;
  readonly end: number;
}

/**
 * One way of sending one result. Batches are encoded as they come, and cut to size when a client asks. An encoded batch
 * is made of plain objects, arrays and typed arrays, so that it can be spilled.
 */
export interface RowSetFormat<Encoded extends { readonly rowCount: number }> {
  encode(batch: Batch): Iterable<Encoded>;
  byteLength(slice: Slice<Encoded>): number;
  /** A TRowSet. */
  rowSet(startRowOffset: number, slices: readonly Slice<Encoded>[]): Parts;
}
