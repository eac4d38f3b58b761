// Hadoop's encodings of numbers and strings.
import { Damage, type ByteSource } from '../containers/byte-source';

const LONGEST_VLONG = 9;

export class WritableReader {
  private at = 0;

  constructor(private readonly bytes: Buffer) {}

  get position(): number {
    return this.at;
  }

  get left(): number {
    return this.bytes.length - this.at;
  }

  take(length: number): Buffer {
    if (!(length >= 0 && length <= this.left)) throw new Damage('its data is damaged');
    return this.bytes.subarray(this.at, (this.at += length));
  }

  /** A first byte of -112 or more is the number. A lower one gives its sign and how many bytes follow. */
  vlong(): bigint {
    const first = this.bytes.readInt8(this.at++);
    if (first >= -112) return BigInt(first);
    const isNegative = first < -120;
    const magnitude = BigInt(`0x${this.take((isNegative ? -120 : -112) - first).toString('hex')}`);
    return BigInt.asIntN(64, isNegative ? ~magnitude : magnitude);
  }

  vint(): number {
    const first = this.bytes.readInt8(this.at);
    if (first < -112) return Number(BigInt.asIntN(32, this.vlong()));
    this.at++;
    return first;
  }

  int32(): number {
    return this.take(4).readInt32BE();
  }
}

export function vlong(value: number | bigint): Buffer {
  if (value >= -112 && value <= 127) return Buffer.of(Number(value));
  const digits = (value < 0 ? ~BigInt(value) : BigInt(value)).toString(16);
  const length = (digits.length + 1) >> 1;
  return Buffer.concat([
    Buffer.of((value < 0 ? -120 : -112) - length),
    Buffer.from(digits.padStart(length * 2, '0'), 'hex'),
  ]);
}

export function int32(value: number): Buffer {
  const bytes = Buffer.allocUnsafe(4);
  bytes.writeInt32BE(value);
  return bytes;
}

/** Bytes after their length, as in a Text. */
export function counted(content: string | Buffer): Buffer {
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  return Buffer.concat([vlong(bytes.length), bytes]);
}

export async function takeVint(source: ByteSource): Promise<number> {
  const reader = new WritableReader(await source.peek(LONGEST_VLONG));
  const value = reader.vint();
  await source.take(reader.position);
  return value;
}

export async function takeInt32(source: ByteSource): Promise<number> {
  return (await source.take(4)).readInt32BE();
}

export async function takeCounted(source: ByteSource): Promise<Buffer> {
  return source.take(await takeVint(source));
}
