import type { BlockCodec } from '../../codecs';
import { CHUNK_HEADER_BYTES } from '../compression';

export const BLOCK_BYTES = 2 ** 18;
const FIRST_CAPACITY = 256;

/** One stream of a stripe, compressed a chunk at a time as it fills. */
export class ByteSink {
  private readonly pieces: Buffer[] = [];
  private storedBytes = 0;
  private block = Buffer.allocUnsafe(FIRST_CAPACITY);
  private filled = 0;

  constructor(private readonly codec: BlockCodec | undefined) {}

  get heldBytes(): number {
    return this.storedBytes + this.filled;
  }

  /** Takes the low eight bits. */
  byte(value: number): void {
    if (this.filled === this.block.length) this.makeRoom();
    this.block[this.filled++] = value;
  }

  bytes(bytes: Uint8Array): void {
    for (let done = 0; done < bytes.length;) {
      if (this.filled === this.block.length) this.makeRoom();
      const count = Math.min(bytes.length - done, this.block.length - this.filled);
      this.block.set(count === bytes.length ? bytes : bytes.subarray(done, done + count), this.filled);
      this.filled += count;
      done += count;
    }
  }

  /** Gives the length of the text in bytes. */
  text(text: string): number {
    // A UTF-16 unit takes at most three bytes.
    if (3 * text.length > this.block.length - this.filled) {
      const bytes = Buffer.from(text);
      this.bytes(bytes);
      return bytes.length;
    }
    const length = this.block.write(text, this.filled);
    this.filled += length;
    return length;
  }

  /** `value` is not negative. */
  varint(value: bigint): void {
    let rest = value;
    for (; rest > 0x7fffffffn; rest >>= 7n) this.byte(Number(rest & 127n) | 128);
    let small = Number(rest);
    for (; small > 127; small >>= 7) this.byte(small | 128);
    this.byte(small);
  }

  finish(): Buffer {
    this.store();
    return Buffer.concat(this.pieces);
  }

  private makeRoom(): void {
    if (this.block.length < BLOCK_BYTES) this.block = Buffer.concat([this.block], 2 * this.block.length);
    else this.store();
  }

  private store(): void {
    if (this.filled === 0) return;
    const plain = this.block.subarray(0, this.filled);
    const compressed = this.codec?.compress(plain);
    const body = compressed && compressed.length < plain.length ? compressed : plain;
    const header = Buffer.alloc(this.codec ? CHUNK_HEADER_BYTES : 0);
    if (this.codec) header.writeUIntLE(2 * body.length + (body === plain ? 1 : 0), 0, CHUNK_HEADER_BYTES);
    this.pieces.push(Buffer.concat([header, body]));
    this.storedBytes += header.length + body.length;
    this.filled = 0;
  }
}
