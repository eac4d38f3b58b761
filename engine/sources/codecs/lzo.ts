const END_DISTANCE = 0x4000;

/**
 * Decompresses an LZO1X block.
 * Throws a RangeError if the block is damaged or holds more than `mostBytes`.
 */
export function decompressLzo(input: Uint8Array, mostBytes: number): Buffer {
  const output = Buffer.allocUnsafe(Math.min(mostBytes, 256 * input.length));
  let [read, written] = [0, 0];

  const damaged = (): RangeError => new RangeError(`An lzo block is damaged or holds more than ${mostBytes} bytes`);
  const byte = (): number => {
    if (read >= input.length) throw damaged();
    return input[read++];
  };
  /** A length field of zero continues in the next bytes, of which each zero adds 255. */
  const length = (code: number, mask: number): number => {
    if ((code & mask) !== 0) return code & mask;
    for (let total = mask; ; total += 255) {
      const next = byte();
      if (next !== 0) return total + next;
    }
  };
  const copyLiterals = (count: number): number => {
    if (read + count > input.length || written + count > output.length) throw damaged();
    for (let left = count; left > 0; left--) output[written++] = input[read++];
    return count;
  };
  const copyMatch = (distance: number, count: number): void => {
    if (distance > written || written + count > output.length) throw damaged();
    for (const end = written + count; written < end; written++) output[written] = output[written - distance];
  };

  // What a code below 16 means depends on how many literals came just before it.
  let literals = input[0] > 17 ? copyLiterals(byte() - 17) : 0;
  for (;;) {
    const code = byte();
    if (code < 16 && literals === 0) {
      literals = copyLiterals(length(code, 15) + 3);
      continue;
    }
    let trailer = code;
    if (code < 16) {
      copyMatch((byte() << 2) + (code >> 2) + (literals > 3 ? 2049 : 1), literals > 3 ? 3 : 2);
    } else if (code >= 64) {
      copyMatch((byte() << 3) + ((code >> 2) & 7) + 1, (code >> 5) + 1);
    } else {
      const count = length(code, code < 32 ? 7 : 31) + 2;
      trailer = byte() | (byte() << 8);
      const distance = (trailer >> 2) + (code < 32 ? END_DISTANCE + ((code & 8) << 11) : 1);
      if (code < 32 && distance === END_DISTANCE) return output.subarray(0, written);
      copyMatch(distance, count);
    }
    literals = copyLiterals(trailer & 3);
  }
}
