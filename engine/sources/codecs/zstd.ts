import { asBuffer, checkBlockSize, type BlockCodec } from './block-codec';

const MAGIC = 0xfd2fb528;
const LEVEL = 3;
const FIRST_CAPACITY = 2 ** 20;
/** How the package's message ends when the output does not fit. */
const OUTPUT_TOO_SMALL = 'code -70';

/** The uncompressed size in a frame's header. A streaming compressor leaves it out. */
function statedSize(frame: Buffer): number | undefined {
  if (frame.readUInt32LE(0) !== MAGIC) throw new RangeError('The bytes are not a zstd frame');
  const descriptor = frame.readUInt8(4);
  const isOneSegment = (descriptor & 0x20) !== 0;
  const offset = (isOneSegment ? 5 : 6) + [0, 1, 2, 4][descriptor & 3];
  switch (descriptor >> 6) {
    case 0:
      return isOneSegment ? frame.readUInt8(offset) : undefined;
    case 1:
      return frame.readUInt16LE(offset) + 256;
    case 2:
      return frame.readUInt32LE(offset);
    default:
      return Number(frame.readBigUInt64LE(offset));
  }
}

export async function loadZstd(): Promise<BlockCodec> {
  const zstd = await import('@bokuweb/zstd-wasm');
  await zstd.init();
  return {
    compress: (bytes) => asBuffer(zstd.compress(bytes, LEVEL)),
    decompress(bytes, mostBytes) {
      const size = statedSize(asBuffer(bytes));
      checkBlockSize(size ?? 0, mostBytes);
      // WebAssembly's memory never shrinks, so an unknown size is approached from below.
      for (let capacity = FIRST_CAPACITY; ; capacity *= 4) {
        try {
          return asBuffer(zstd.decompress(bytes, { defaultHeapSize: Math.min(capacity, mostBytes) }));
        } catch (error) {
          if (size !== undefined || capacity >= mostBytes || !String(error).endsWith(OUTPUT_TOO_SMALL)) throw error;
        }
      }
    },
  };
}
