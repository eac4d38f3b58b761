import { addressAt, INLINE_BYTES, SLOT_BYTES, viewOf, windowFrom, type Window } from './string-memory';
import { LENGTH_BYTES, type WireColumn } from './wire-column';

/** Above this, a native copy beats a loop. */
const SHORT_STRING_BYTES = 96;

/** Where each string starts once it has its length before it, and where the last ends. */
export function stringOffsets(data: Uint8Array, nulls: Uint8Array | undefined): Float64Array {
  const slots = viewOf(data);
  const count = data.length / SLOT_BYTES;
  const offsets = new Float64Array(count + 1);
  for (let row = 0, end = 0; row < count; row++) {
    end += LENGTH_BYTES + (nulls !== undefined && nulls[row] ? 0 : slots.getUint32(row * SLOT_BYTES, true));
    offsets[row + 1] = end;
  }
  return offsets;
}

export function encodeStrings(data: Uint8Array, nulls: Uint8Array | undefined): WireColumn {
  const offsets = new Uint32Array(stringOffsets(data, nulls));
  const count = offsets.length - 1;
  // An inline string is copied with its padding, which the next value overwrites.
  const values = Buffer.allocUnsafe(offsets[count] + INLINE_BYTES);
  const target = viewOf(values);
  const slots = viewOf(data);
  let window: Window | undefined;
  for (let row = 0; row < count; row++) {
    const start = offsets[row] + LENGTH_BYTES;
    const length = offsets[row + 1] - start;
    const slot = row * SLOT_BYTES;
    target.setUint32(start - LENGTH_BYTES, length);
    if (length <= INLINE_BYTES) {
      target.setInt32(start, slots.getInt32(slot + 4, true), true);
      target.setInt32(start + 4, slots.getInt32(slot + 8, true), true);
      target.setInt32(start + 8, slots.getInt32(slot + 12, true), true);
      continue;
    }
    if (!window || row >= window.endRow) window = windowFrom(row, slots, offsets);
    const from = addressAt(slots, row) - window.address;
    if (length > SHORT_STRING_BYTES) {
      values.set(window.bytes.subarray(from, from + length), start);
      continue;
    }
    const source = window.view;
    const last = length - 4;
    for (let at = 0; at < last; at += 4) target.setInt32(start + at, source.getInt32(from + at, true), true);
    target.setInt32(start + last, source.getInt32(from + last, true), true);
  }
  return { values, offsets, nulls };
}
