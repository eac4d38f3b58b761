import { brotliCompressSync, brotliDecompressSync, constants, deflateRawSync, inflateRawSync } from 'node:zlib';
import type { BlockCodec } from './block-codec';
import { loadLz4 } from './lz4';
import { loadSnappy } from './snappy';
import { loadZstd } from './zstd';

export type { BlockCodec } from './block-codec';

/** `zlib` is raw deflate, without a header. `snappy` and `lz4` are the block formats, and `zstd` is a frame. */
export type CodecName = 'zlib' | 'snappy' | 'lz4' | 'zstd' | 'brotli';

/** The default quality takes most of a second for each block. */
const BROTLI_OPTIONS = { params: { [constants.BROTLI_PARAM_QUALITY]: 4 } };

const LOADERS: Readonly<Record<CodecName, () => Promise<BlockCodec>>> = {
  zlib: async () => ({
    compress: (bytes) => deflateRawSync(bytes),
    decompress: (bytes, mostBytes) => inflateRawSync(bytes, { maxOutputLength: Math.max(1, mostBytes) }),
  }),
  brotli: async () => ({
    compress: (bytes) => brotliCompressSync(bytes, BROTLI_OPTIONS),
    decompress: (bytes, mostBytes) => brotliDecompressSync(bytes, { maxOutputLength: Math.max(1, mostBytes) }),
  }),
  snappy: loadSnappy,
  lz4: loadLz4,
  zstd: loadZstd,
};

const loaded = new Map<CodecName, Promise<BlockCodec>>();

function withUniformErrors(name: CodecName, codec: BlockCodec): BlockCodec {
  return {
    compress: (bytes) => codec.compress(bytes),
    decompress(bytes, mostBytes) {
      try {
        return codec.decompress(bytes, mostBytes);
      } catch (cause) {
        throw new RangeError(`A ${name} block is damaged or holds more than ${mostBytes} bytes`, { cause });
      }
    },
  };
}

/** A codec's package is loaded on first use. */
export function loadCodec(name: CodecName): Promise<BlockCodec> {
  const codec = loaded.get(name) ?? LOADERS[name]().then((inner) => withUniformErrors(name, inner));
  loaded.set(name, codec);
  return codec;
}
