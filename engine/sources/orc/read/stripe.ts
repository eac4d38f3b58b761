import { checkLimit } from '../../../limits/limit';
import { ORC_FOOTER_BYTES } from '../../../limits/orc';
import { decodeMessage, Encoding, StreamKind, type Stripe, type StripeFooter } from '../metadata';
import type { StoredType } from '../stored-type';
import type { Tail } from '../tail';
import { ByteStream, type ByteSource, type StoredBytes } from './byte-stream';
import { integerRuns, type IntegerReader } from './integer-runs';

type StreamName = keyof typeof StreamKind;

/** The streams of one stripe. Only those that are asked for are read. */
export class StripeStreams {
  readonly writerZone: string;
  readonly isHybridCalendar: boolean;
  private readonly encodings: StripeFooter['encodings'];
  private readonly stored: StoredBytes;
  private readonly ranges = new Map<string, readonly [start: number, end: number]>();

  constructor(read: ByteSource, tail: Tail, stripe: Stripe) {
    this.stored = { read, codec: tail.codec, blockSize: tail.blockSize };
    this.isHybridCalendar = tail.isHybridCalendar;
    checkLimit(ORC_FOOTER_BYTES, stripe.footerLength);
    const footerStart = stripe.offset + stripe.indexLength + stripe.dataLength;
    const bytes = new ByteStream(this.stored, footerStart, footerStart + stripe.footerLength).rest(ORC_FOOTER_BYTES);
    const footer = decodeMessage('StripeFooter', bytes);
    this.writerZone = footer.writerZone;
    this.encodings = footer.encodings;
    let position = stripe.offset;
    for (const { column, kind, length } of footer.streams) {
      this.ranges.set(`${column} ${kind}`, [position, position + length]);
      position += length;
    }
    if (position > footerStart || this.encodings.length < tail.columnCount) {
      throw new RangeError('The streams do not match their stripe');
    }
  }

  has({ column }: StoredType, name: StreamName): boolean {
    return this.ranges.has(`${column} ${StreamKind[name]}`);
  }

  /** A writer may leave out a stream that is empty. */
  bytes({ column }: StoredType, name: StreamName): ByteStream {
    const [start, end] = this.ranges.get(`${column} ${StreamKind[name]}`) ?? [0, 0];
    return new ByteStream(this.stored, start, end);
  }

  integers(type: StoredType, name: StreamName, sign: 'signed' | 'unsigned'): IntegerReader {
    const { kind } = this.encodings[type.column];
    if (kind > Encoding.dictionaryV2) throw new RangeError('An encoding is unknown');
    return integerRuns(this.bytes(type, name), kind >= Encoding.directV2 ? 2 : 1, sign === 'signed');
  }

  /** Undefined for a column that is stored directly. */
  dictionarySize({ column }: StoredType): number | undefined {
    const { kind, dictionarySize = 0 } = this.encodings[column];
    return kind === Encoding.dictionary || kind === Encoding.dictionaryV2 ? dictionarySize : undefined;
  }
}
