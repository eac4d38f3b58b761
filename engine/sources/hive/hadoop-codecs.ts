import { notImplemented } from '../../errors/sql-error';
import { CONTAINER_BLOCK_BYTES } from '../../limits/containers';
import { checkLimit } from '../../limits/limit';
import { blockDecompressor, zlibDecompressor, type Decompressor } from '../containers/decompress';
import { WritableReader } from './writables';

/** Hadoop frames these codecs: the plain length of a run, then its compressed chunks, each after its own length. */
function framed(name: 'snappy' | 'lz4'): Decompressor {
  return async (bytes) => {
    const reader = new WritableReader(bytes);
    const chunks: Buffer[] = [];
    for (let total = 0; reader.left > 0;) {
      let left = Math.max(0, reader.int32());
      checkLimit(CONTAINER_BLOCK_BYTES, (total += left));
      while (left > 0) {
        const chunk = await blockDecompressor(name, left)(reader.take(reader.int32()));
        chunks.push(chunk);
        left -= chunk.length;
      }
    }
    return Buffer.concat(chunks);
  };
}

const CODECS = new Map(
  Object.entries({
    DefaultCodec: zlibDecompressor('zlib'),
    DeflateCodec: zlibDecompressor('zlib'),
    GzipCodec: zlibDecompressor('gzip'),
    SnappyCodec: framed('snappy'),
    Lz4Codec: framed('lz4'),
    ZStandardCodec: blockDecompressor('zstd'),
  }).map(([name, decompress]) => [`org.apache.hadoop.io.compress.${name}`, decompress]),
);

export function hadoopDecompressor(className: string): Decompressor {
  const decompress = CODECS.get(className);
  if (decompress) return decompress;
  throw notImplemented(`the Hadoop codec ${JSON.stringify(className)}`);
}
