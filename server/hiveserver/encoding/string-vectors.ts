import { get_data_from_pointer } from '@duckdb/node-bindings';
import { LENGTH_BYTES, type WireColumn } from './wire-column';

// DuckDB gives each string a slot of 16 bytes: its length, then either its bytes or four of them and a pointer.
export const SLOT_BYTES = 16;
const INLINE_BYTES = 12;
const POINTER_OFFSET = 8;
/** Strings that lie this close together are read through one view. */
const WINDOW_BYTES = 512 * 1024;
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
  let window = NO_WINDOW;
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
    if (row >= window.endRow) window = windowFrom(row, slots, offsets);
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

/** DuckDB's memory around the strings of some consecutive rows. Only those strings' own bytes may be read. */
interface Window {
  readonly endRow: number;
  readonly address: number;
  readonly bytes: Uint8Array;
  readonly view: DataView;
}

const NO_WINDOW: Window = { endRow: 0, address: 0, bytes: new Uint8Array(), view: viewOf(new Uint8Array()) };

/** A native call costs as much as copying dozens of strings. It gives a view, not a copy, so gaps are not touched. */
function windowFrom(firstRow: number, slots: DataView, offsets: Uint32Array): Window {
  let low = addressAt(slots, firstRow);
  let high = low;
  let lowestRow = firstRow;
  let row = firstRow;
  for (; row < offsets.length - 1; row++) {
    const length = offsets[row + 1] - offsets[row] - LENGTH_BYTES;
    if (length <= INLINE_BYTES) continue;
    const address = addressAt(slots, row);
    const end = Math.max(high, address + length);
    if (row > firstRow && end - Math.min(low, address) > WINDOW_BYTES) break;
    high = end;
    if (address < low) {
      low = address;
      lowestRow = row;
    }
  }
  const pointerOffset = slots.byteOffset + lowestRow * SLOT_BYTES + POINTER_OFFSET;
  const bytes = get_data_from_pointer(slots.buffer as ArrayBuffer, pointerOffset, high - low);
  return { endRow: row, address: low, bytes, view: viewOf(bytes) };
}

/** Addresses have 48 bits, which a double holds exactly. The bits above may be a tag. */
function addressAt(slots: DataView, row: number): number {
  const pointer = row * SLOT_BYTES + POINTER_OFFSET;
  return slots.getUint32(pointer, true) + slots.getUint16(pointer + 4, true) * 2 ** 32;
}

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}
