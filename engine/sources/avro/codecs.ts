import { promisify } from 'node:util';
import { crc32, deflateRaw } from 'node:zlib';
import { notImplemented } from '../../errors/sql-error';
import { loadCodec } from '../codecs';
import { asBuffer } from '../codecs/block-codec';
import { Damage } from '../containers/byte-source';
import { blockDecompressor, zlibDecompressor, type Decompressor } from '../containers/decompress';

const CHECKSUM_BYTES = 4;

export interface AvroCodec {
  /** As a file's header gives it. */
  readonly name: string;
  compress(bytes: Buffer): Promise<Buffer>;
  readonly decompress: Decompressor;
}

function checksumOf(bytes: Buffer): Buffer {
  const checksum = Buffer.alloc(CHECKSUM_BYTES);
  checksum.writeUInt32BE(crc32(bytes));
  return checksum;
}

const CODECS: readonly AvroCodec[] = [
  { name: 'null', compress: async (bytes) => bytes, decompress: async (bytes) => bytes },
  { name: 'deflate', compress: promisify(deflateRaw), decompress: zlibDecompressor('raw') },
  {
    name: 'zstandard',
    compress: async (bytes) => asBuffer((await loadCodec('zstd')).compress(bytes)),
    decompress: blockDecompressor('zstd'),
  },
  // A snappy block is followed by the checksum of its plain bytes.
  {
    name: 'snappy',
    compress: async (bytes) => Buffer.concat([(await loadCodec('snappy')).compress(bytes), checksumOf(bytes)]),
    async decompress(stored) {
      const bytes = await blockDecompressor('snappy')(stored.subarray(0, -CHECKSUM_BYTES));
      if (checksumOf(bytes).equals(stored.subarray(-CHECKSUM_BYTES))) return bytes;
      throw new Damage("a block's checksum is wrong");
    },
  },
];

export function avroCodec(given: string): AvroCodec {
  const name = /^(none|uncompressed)$/i.test(given) ? 'null' : given.toLowerCase();
  const codec = CODECS.find((candidate) => candidate.name === name);
  if (codec) return codec;
  throw notImplemented(`the Avro codec ${JSON.stringify(given)}`);
}
