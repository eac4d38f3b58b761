import { checkBlockSize, type BlockCodec } from './block-codec';

/** A block starts with its uncompressed size, as a varint of at most five bytes. */
function statedSize(bytes: Uint8Array): number {
  let size = 0;
  for (const [index, byte] of bytes.subarray(0, 5).entries()) {
    size += (byte & 127) * 128 ** index;
    if (byte < 128) break;
  }
  return size;
}

export async function loadSnappy(): Promise<BlockCodec> {
  const { compressSync, uncompressSync } = await import('snappy');
  return {
    compress: (bytes) => compressSync(bytes),
    decompress(bytes, mostBytes) {
      checkBlockSize(statedSize(bytes), mostBytes);
      return uncompressSync(bytes, { asBuffer: true }) as Buffer;
    },
  };
}
