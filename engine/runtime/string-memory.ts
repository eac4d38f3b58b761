import { get_data_from_pointer } from '@duckdb/node-bindings';

/** It divides every page size, so a block that holds one byte of a string can be read whole. */
export const BLOCK_BYTES = 2048;

const pointerBuffer = new ArrayBuffer(8);
const pointerWords = new Uint32Array(pointerBuffer);

/** A copy of DuckDB's memory. Reading an address that is not mapped ends the process. */
export function readMemory(address: number, length: number): Uint8Array {
  pointerWords[0] = address % 2 ** 32;
  pointerWords[1] = address / 2 ** 32;
  return get_data_from_pointer(pointerBuffer, 0, length);
}

/** Reads the long strings of one vector. A native call costs as much as dozens of them, so it keeps the last blocks. */
export class StringMemory {
  bytes: Buffer = Buffer.alloc(0);
  private address = 0;

  /** Makes `bytes` hold the string, and gives its offset there. */
  load(address: number, length: number): number {
    if (address < this.address || address + length > this.address + this.bytes.length) {
      this.address = address - (address % BLOCK_BYTES);
      const copy = readMemory(this.address, Math.ceil((address + length - this.address) / BLOCK_BYTES) * BLOCK_BYTES);
      this.bytes = Buffer.from(copy.buffer, copy.byteOffset, copy.length);
    }
    return address - this.address;
  }
}
