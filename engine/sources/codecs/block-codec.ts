/** Compresses whole blocks, with no framing or checksum around the codec's own bytes. Both directions are synchronous. */
export interface BlockCodec {
  compress(bytes: Uint8Array): Buffer;
  /** Throws a RangeError if the block is damaged or holds more than `mostBytes`, which bounds what is allocated. */
  decompress(bytes: Uint8Array, mostBytes: number): Buffer;
}

export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function checkBlockSize(size: number, mostBytes: number): void {
  if (size > mostBytes) throw new RangeError(`A block holds more than ${mostBytes} bytes`);
}
