import { asBuffer, type BlockCodec } from './block-codec';

/** The package puts the uncompressed size before a block, and takes it as a capacity when it reads one. */
const SIZE_BYTES = 4;
const GREATEST_RATIO = 255;

export async function loadLz4(): Promise<BlockCodec> {
  const { compressSync, uncompressSync } = await import('lz4-napi');
  return {
    compress: (bytes) => compressSync(asBuffer(bytes)).subarray(SIZE_BYTES),
    decompress(bytes, mostBytes) {
      const sized = Buffer.allocUnsafe(SIZE_BYTES + bytes.length);
      sized.writeUInt32LE(Math.min(mostBytes, GREATEST_RATIO * bytes.length));
      sized.set(bytes, SIZE_BYTES);
      return uncompressSync(sized);
    },
  };
}
