import type Int64 from 'node-int64';
import { TBinaryProtocol, type TTransport } from 'thrift';
import type { Parts } from '../../transport/service';

const BLOCK_BYTES = 1024;

/**
 * The binary protocol, written into shared blocks. The package's own writer calls `new Buffer` for every number,
 * and Node takes a stack trace for each such call to decide whether to warn.
 */
export class ThriftWriter extends TBinaryProtocol {
  private readonly parts: Buffer[] = [];
  private block = Buffer.allocUnsafe(BLOCK_BYTES);
  private start = 0;
  private end = 0;

  constructor() {
    super({ setCurrSeqId: () => {} } as unknown as TTransport);
  }

  override writeByte(value: number): void {
    this.end = this.withRoom(1).writeInt8(value, this.end);
  }

  override writeI16(value: number): void {
    this.end = this.withRoom(2).writeInt16BE(value, this.end);
  }

  override writeI32(value: number): void {
    this.end = this.withRoom(4).writeInt32BE(value, this.end);
  }

  override writeI64(value: number | Int64): void {
    if (typeof value === 'number') this.end = this.withRoom(8).writeBigInt64BE(BigInt(value), this.end);
    else this.writeEncoded(value.buffer.subarray(value.offset, value.offset + 8));
  }

  override writeDouble(value: number): void {
    this.end = this.withRoom(8).writeDoubleBE(value, this.end);
  }

  override writeString(value: string | Buffer): void {
    this.writeBinary(value);
  }

  override writeBinary(value: string | Buffer): void {
    const bytes = typeof value === 'string' ? Buffer.from(value) : value;
    this.writeI32(bytes.length);
    this.writeEncoded(bytes);
  }

  /** Adds bytes that are in the protocol's form already. Long ones are referred to, not copied. */
  writeEncoded(bytes: Buffer): void {
    if (bytes.length < BLOCK_BYTES) {
      this.withRoom(bytes.length).set(bytes, this.end);
      this.end += bytes.length;
    } else {
      this.endPart();
      this.parts.push(bytes);
    }
  }

  finish(): Parts {
    this.endPart();
    return this.parts;
  }

  private withRoom(count: number): Buffer {
    if (this.end + count > BLOCK_BYTES) {
      this.endPart();
      this.block = Buffer.allocUnsafe(BLOCK_BYTES);
      this.start = this.end = 0;
    }
    return this.block;
  }

  private endPart(): void {
    if (this.end > this.start) this.parts.push(this.block.subarray(this.start, this.end));
    this.start = this.end;
  }
}
