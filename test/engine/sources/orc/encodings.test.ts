import { expect } from 'chai';
import fc from 'fast-check';
import { ORC_ELEMENTS, ORC_FOOTER_BYTES, ORC_STRING_BYTES } from '../../../../engine/limits/orc';
import { loadCodec } from '../../../../engine/sources/codecs';
import { fromHybridDay, instantReader, instantWriter } from '../../../../engine/sources/orc/calendar';
import { bigintAt } from '../../../../engine/sources/orc/integer-words';
import { bitRuns, byteRuns } from '../../../../engine/sources/orc/read/byte-runs';
import { ByteStream, bytesSource } from '../../../../engine/sources/orc/read/byte-stream';
import { integerRuns } from '../../../../engine/sources/orc/read/integer-runs';
import { totalLength } from '../../../../engine/sources/orc/read/strings';
import { BLOCK_BYTES, ByteSink } from '../../../../engine/sources/orc/write/byte-sink';
import {
  bitRunWriter,
  byteRunWriter,
  integerRunWriter,
  type RunWriter,
} from '../../../../engine/sources/orc/write/runs';
import { UTC, zoneNamed } from '../../../../engine/values/zone';

const SEEDED = { seed: 6, numRuns: 60 };

function streamOf(bytes: Buffer): ByteStream {
  return new ByteStream({ read: bytesSource(bytes), codec: undefined, blockSize: 0 }, 0, bytes.length);
}

function written<Item>(items: readonly Item[], writerOf: (sink: ByteSink) => RunWriter<Item>): ByteStream {
  const sink = new ByteSink(undefined);
  const writer = writerOf(sink);
  items.forEach((item) => writer.add(item));
  writer.flush();
  return streamOf(sink.finish());
}

function inBatches<Item>(count: number, size: number, read: (count: number) => Iterable<Item>): Item[] {
  const items: Item[] = [];
  while (items.length < count) items.push(...read(Math.min(size, count - items.length)));
  return items;
}

function integers(stream: ByteStream, version: 1 | 2, isSigned: boolean, count: number, size: number): bigint[] {
  const read = integerRuns(stream, version, isSigned);
  return inBatches(count, size, (wanted) => {
    const words = read(wanted);
    return Array.from({ length: wanted }, (_, index) => bigintAt(words, index));
  });
}

function decoded(hex: string, version: 1 | 2, count: number): number[] {
  return integers(streamOf(Buffer.from(hex.replaceAll(' ', ''), 'hex')), version, false, count, 2).map(Number);
}

describe('ORC encodings', () => {
  const batchSize = fc.integer({ min: 1, max: 700 });

  it('gives back any integers, in batches of any size', () => {
    const ofAnyWidth = fc.nat(63).chain((bits) => fc.bigInt(-(2n ** BigInt(bits)), 2n ** BigInt(bits) - 1n));
    const run = fc
      .tuple(ofAnyWidth, ofAnyWidth, fc.oneof(fc.nat(10), fc.nat(600)))
      .map(([first, step, length]) => Array.from({ length }, (_, at) => BigInt.asIntN(64, first + step * BigInt(at))));
    const property = fc.property(fc.array(run), fc.boolean(), batchSize, (runs, isSigned, size) => {
      const values = runs.flat();
      const stream = written<bigint>(values, (sink) => integerRunWriter(sink, isSigned));
      expect(integers(stream, 2, isSigned, values.length, size).join()).to.equal(values.join());
    });
    fc.assert(property, SEEDED);
  });

  it('gives back any bytes and booleans', () => {
    const run = fc.tuple(fc.nat(255), fc.oneof(fc.nat(4), fc.nat(300))).map(([byte, n]) => Array<number>(n).fill(byte));
    const property = fc.property(fc.array(run), batchSize, (runs, size) => {
      const bytes = runs.flat();
      expect(inBatches(bytes.length, size, byteRuns(written(bytes, byteRunWriter))).join()).to.equal(bytes.join());
      const bits = bytes.map((byte) => byte % 2);
      const stream = written(bits.map(Boolean), bitRunWriter);
      expect(inBatches(bits.length, size, bitRuns(stream)).join()).to.equal(bits.join());
    });
    fc.assert(property, SEEDED);
  });

  it('reads the forms that only other writers use', () => {
    expect(decoded('01 ff 0a fe 05 ac02', 1, 6)).to.eql([10, 9, 8, 7, 5, 300]);
    expect(decoded('09 0100', 2, 4)).to.eql([256, 256, 256, 256]);
    expect(decoded('c6 03 64 03 1f', 2, 4)).to.eql([100, 98, 97, 82]);
    // Offsets of four bits from -5, and a patch that puts 3 above the third.
    expect(decoded('86 03 01 21 85 0129 b0', 2, 4)).to.eql([-5, -4, 45, 4]);
    expect(decoded('76 01 00000007 fffffff0', 2, 1)).to.eql([7]);
    expect(decoded('74 01 00000007 fffffff0', 2, 2)).to.eql([1, 2 ** 30 - 1]);
  });

  it('reads across chunks, and stops at the end of a stream and at the limit of a footer', async () => {
    const codec = await loadCodec('snappy');
    const open = (size: number): ByteStream => {
      const sink = new ByteSink(codec);
      sink.bytes(Buffer.alloc(size, 'abc'));
      const bytes = sink.finish();
      return new ByteStream({ read: bytesSource(bytes), codec, blockSize: BLOCK_BYTES }, 0, bytes.length);
    };
    expect(open(600_000).take(600_000).equals(Buffer.alloc(600_000, 'abc'))).to.equal(true);
    expect(() => open(600_000).take(2 ** 30)).to.throw(RangeError, 'ends early');
    expect(open(ORC_FOOTER_BYTES.maximum).rest(ORC_FOOTER_BYTES).length).to.equal(ORC_FOOTER_BYTES.maximum);
    expect(() => open(ORC_FOOTER_BYTES.maximum + 1).rest(ORC_FOOTER_BYTES)).to.throw('ORC_FOOTER_BYTES');
  });

  it('limits the total of a batch of lengths', () => {
    for (const limit of [ORC_ELEMENTS, ORC_STRING_BYTES]) {
      expect(totalLength(Int32Array.of(limit.maximum - 1, 0, 1, 0), limit)).to.equal(limit.maximum);
      expect(() => totalLength(Int32Array.of(limit.maximum, 0, 1, 0), limit)).to.throw(limit.name);
    }
  });

  it("keeps the reading of the writer's clock and calendar", () => {
    const seconds = (text: string): number => Date.parse(text) / 1000;
    const losAngeles = zoneNamed('America/Los_Angeles');
    const read = instantReader(losAngeles, UTC, true);
    for (const text of ['2021-01-01T12:00:00-08:00', '2021-03-14T01:59:59-08:00', '2021-03-14T03:00:00-07:00']) {
      expect(read(seconds(text))).to.equal(seconds(`${text.slice(0, 19)}Z`));
    }
    expect(fromHybridDay(seconds('1582-10-14') / 86_400)).to.equal(seconds('1582-10-04') / 86_400);
    const old = seconds('1200-06-01T00:00:00Z');
    expect(instantReader(losAngeles, losAngeles, false)(instantWriter(losAngeles)(old))).to.equal(old);
  });
});
