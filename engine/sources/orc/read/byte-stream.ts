import { checkLimit, type Limit } from '../../../limits/limit';
import type { BlockCodec } from '../../codecs';
import { CHUNK_HEADER_BYTES } from '../compression';

/** Fills `target` with the bytes at a position, or throws. */
export type ByteSource = (target: Buffer, position: number) => void;

export interface StoredBytes {
  readonly read: ByteSource;
  readonly codec: BlockCodec | undefined;
  readonly blockSize: number;
}

const UNCOMPRESSED_READ = 2 ** 17;
/** A decoder may load a whole word where only its first byte is data. */
const SLACK_BYTES = 16;

export function bytesSource(bytes: Buffer): ByteSource {
  return (target, position) => void bytes.copy(target, 0, position);
}

/**
 * One stream of a file, decompressed a chunk at a time. Its window grows only with bytes that are really there, so a
 * damaged length allocates nothing. Reading past the end throws a RangeError.
 */
export class ByteStream {
  bytes: Buffer = Buffer.alloc(0);
  view: DataView = new DataView(this.bytes.buffer, 0, 0);
  private offset = 0;
  private filled = 0;
  private chunk: Buffer = Buffer.alloc(0);

  constructor(
    private readonly stored: StoredBytes,
    private position: number,
    private readonly end: number,
  ) {}

  byte(): number {
    if (this.offset === this.filled) this.fill(1);
    return this.bytes[this.offset++];
  }

  /** Passes over `count` bytes, and gives where they are in `bytes` and `view` until the next call. */
  advance(count: number): number {
    if (this.filled - this.offset < count) this.fill(count);
    this.offset += count;
    return this.offset - count;
  }

  /** Valid until the next call. */
  take(count: number): Buffer {
    const start = this.advance(count);
    return this.bytes.subarray(start, start + count);
  }

  rest(limit: Limit): Buffer {
    while (this.position < this.end) {
      this.append(this.nextChunk());
      checkLimit(limit, this.filled - this.offset);
    }
    return this.take(this.filled - this.offset);
  }

  private fill(count: number): void {
    this.bytes.copyWithin(0, this.offset, this.filled);
    this.filled -= this.offset;
    this.offset = 0;
    while (this.filled < count) this.append(this.nextChunk());
  }

  private append(chunk: Buffer): void {
    const size = this.filled + chunk.length + SLACK_BYTES;
    if (size > this.bytes.length) {
      const grown = Buffer.allocUnsafeSlow(size + this.filled);
      this.bytes.copy(grown, 0, 0, this.filled);
      this.bytes = grown;
      this.view = new DataView(grown.buffer);
    }
    this.filled += chunk.copy(this.bytes, this.filled);
  }

  private nextChunk(): Buffer {
    const { codec, blockSize } = this.stored;
    if (!codec) return this.readStored(Math.max(1, Math.min(UNCOMPRESSED_READ, this.end - this.position)));
    const header = this.readStored(CHUNK_HEADER_BYTES).readUIntLE(0, CHUNK_HEADER_BYTES);
    const chunk = this.readStored(header >> 1);
    return header & 1 ? chunk : codec.decompress(chunk, blockSize);
  }

  private readStored(length: number): Buffer {
    if (length > this.end - this.position) throw new RangeError('A stream ends early');
    if (length > this.chunk.length) this.chunk = Buffer.allocUnsafeSlow(length + (length >> 2));
    const target = this.chunk.subarray(0, length);
    this.stored.read(target, this.position);
    this.position += length;
    return target;
  }
}
