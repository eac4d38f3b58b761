import { get_data_from_pointer } from '@duckdb/node-bindings';
import { LENGTH_BYTES } from './wire-column';

// DuckDB gives each string a slot of 16 bytes: its length, then either its bytes or four of them and a pointer.
export const SLOT_BYTES = 16;
export const INLINE_BYTES = 12;
const POINTER_OFFSET = 8;

/** Strings that lie this close together are read together. */
const WINDOW_BYTES = 512 * 1024;
/** It divides every page size, so a block that holds one byte of a string can be read whole. */
const BLOCK_BYTES = 2048;
const WINDOW_BLOCKS = WINDOW_BYTES / BLOCK_BYTES + 1;

/** A copy of DuckDB's memory that has the long strings of the rows before `endRow`. Valid until the next is made. */
export interface Window {
  readonly endRow: number;
  readonly address: number;
  readonly bytes: Uint8Array;
  readonly view: DataView;
}

const isBlockUsed = new Uint8Array(WINDOW_BLOCKS + 1);
const windowBytes = new Uint8Array(WINDOW_BLOCKS * BLOCK_BYTES);
const windowView = viewOf(windowBytes);
const pointerBuffer = new ArrayBuffer(8);
const pointerWords = new Uint32Array(pointerBuffer);

/**
 * A native call costs as much as copying dozens of strings, so one call reads each run of blocks that hold some.
 * The memory between two runs may not be mapped, and reading it would end the process.
 */
export function windowFrom(firstRow: number, slots: DataView, offsets: Uint32Array): Window {
  const lengthAt = (row: number): number => offsets[row + 1] - offsets[row] - LENGTH_BYTES;
  let low = addressAt(slots, firstRow);
  let high = low + lengthAt(firstRow);
  let endRow = firstRow + 1;
  for (; endRow < offsets.length - 1; endRow++) {
    if (lengthAt(endRow) <= INLINE_BYTES) continue;
    const start = addressAt(slots, endRow);
    const end = start + lengthAt(endRow);
    if (Math.max(high, end) - Math.min(low, start) > WINDOW_BYTES) break;
    if (start < low) low = start;
    if (end > high) high = end;
  }
  if (high - low === lengthAt(firstRow)) {
    const bytes = readMemory(low, high - low);
    return { endRow, address: low, bytes, view: viewOf(bytes) };
  }
  const address = Math.floor(low / BLOCK_BYTES) * BLOCK_BYTES;
  isBlockUsed.fill(0);
  for (let row = firstRow; row < endRow; row++) {
    if (lengthAt(row) <= INLINE_BYTES) continue;
    const start = addressAt(slots, row) - address;
    const end = start + lengthAt(row);
    for (let block = (start / BLOCK_BYTES) | 0; block * BLOCK_BYTES < end; block++) isBlockUsed[block] = 1;
  }
  copyUsedBlocks(address);
  return { endRow, address, bytes: windowBytes, view: windowView };
}

function copyUsedBlocks(address: number): void {
  for (let first = isBlockUsed.indexOf(1), end; first >= 0; first = isBlockUsed.indexOf(1, end)) {
    end = isBlockUsed.indexOf(0, first);
    windowBytes.set(readMemory(address + first * BLOCK_BYTES, (end - first) * BLOCK_BYTES), first * BLOCK_BYTES);
  }
}

function readMemory(address: number, length: number): Uint8Array {
  pointerWords[0] = address % 2 ** 32;
  pointerWords[1] = address / 2 ** 32;
  return get_data_from_pointer(pointerBuffer, 0, length);
}

/** Addresses have at most 52 bits, which a double holds exactly. */
export function addressAt(slots: DataView, row: number): number {
  const pointer = row * SLOT_BYTES + POINTER_OFFSET;
  return slots.getUint32(pointer, true) + slots.getUint32(pointer + 4, true) * 2 ** 32;
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}
