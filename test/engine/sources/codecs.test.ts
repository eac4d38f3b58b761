import { expect } from 'chai';
import { loadCodec, type CodecName } from '../../../engine/sources/codecs';
import { decompressLzo } from '../../../engine/sources/codecs/lzo';

const TEXT = Buffer.from(Array.from({ length: 3000 }, (_, index) => `row ${index % 97}`).join());

describe('Block codecs', () => {
  for (const name of ['zlib', 'snappy', 'lz4', 'zstd', 'brotli'] satisfies CodecName[]) {
    it(`${name} gives back a block that fits, and refuses one that is too large or cut short`, async () => {
      const codec = await loadCodec(name);
      const block = codec.compress(TEXT);
      expect(block.length).to.be.below(TEXT.length / 2);
      expect(codec.decompress(block, TEXT.length).equals(TEXT)).to.equal(true);
      expect(codec.decompress(block, 2 ** 28).equals(TEXT)).to.equal(true);
      expect(codec.decompress(codec.compress(Buffer.alloc(0)), 10)).to.have.length(0);
      expect(() => codec.decompress(block, TEXT.length - 1)).to.throw(RangeError, name);
      expect(() => codec.decompress(block.subarray(0, -2), TEXT.length)).to.throw(RangeError, name);
    });
  }

  it('reads a zstd frame that does not state its size', async () => {
    // Twenty blocks that each repeat one byte 128 Ki times.
    const frame = Buffer.from(`28b52ffd0058${'02001061'.repeat(19)}03001061`, 'hex');
    const codec = await loadCodec('zstd');
    expect(codec.decompress(frame, 2 ** 28).equals(Buffer.alloc(20 * 2 ** 17, 'a'))).to.equal(true);
    expect(() => codec.decompress(frame, 2 ** 21)).to.throw(RangeError);
  });

  it('reads LZO literals and overlapping matches', () => {
    const block = Buffer.from([17 + 2, 97, 98, 32 + 6, (1 << 2) + 1, 0, 99, 17, 0, 0]);
    expect(decompressLzo(block, 11).toString()).to.equal('abababababc');
    expect(() => decompressLzo(block, 10)).to.throw(RangeError);
    expect(() => decompressLzo(block.subarray(0, -1), 11)).to.throw(RangeError);
  });
});
