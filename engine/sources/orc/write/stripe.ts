import type { BlockCodec } from '../../codecs';
import { Encoding, StreamKind, type StripeFooter } from '../metadata';
import { ByteSink } from './byte-sink';
import { bitRunWriter, byteRunWriter, integerRunWriter, type RunWriter } from './runs';

type StreamName = keyof typeof StreamKind;

interface Stream {
  readonly kind: number;
  readonly sink: ByteSink;
  writer?: { flush(): void };
}

/** The streams of one column in one stripe. */
export class ColumnStreams {
  readonly streams: Stream[] = [];
  encoding: number = Encoding.direct;
  hasNull = false;

  constructor(private readonly codec: BlockCodec | undefined) {}

  plain(name: StreamName): ByteSink {
    return this.add(name).sink;
  }

  bits(name: StreamName): RunWriter<boolean> {
    const stream = this.add(name);
    return (stream.writer = bitRunWriter(stream.sink));
  }

  bytes(name: StreamName): RunWriter<number> {
    const stream = this.add(name);
    return (stream.writer = byteRunWriter(stream.sink));
  }

  integers(name: StreamName, sign: 'signed' | 'unsigned'): RunWriter<number | bigint> {
    const stream = this.add(name);
    this.encoding = Encoding.directV2;
    return (stream.writer = integerRunWriter(stream.sink, sign === 'signed'));
  }

  private add(name: StreamName): Stream {
    const stream = { kind: StreamKind[name], sink: new ByteSink(this.codec) };
    this.streams.push(stream);
    return stream;
  }
}

export class StripeBuilder {
  private readonly columns: ColumnStreams[] = [];

  constructor(private readonly codec: BlockCodec | undefined) {}

  /** Columns are added in preorder, which numbers them. */
  addColumn(): ColumnStreams {
    const column = new ColumnStreams(this.codec);
    this.columns.push(column);
    return column;
  }

  get heldBytes(): number {
    return this.columns.flatMap(({ streams }) => streams).reduce((sum, { sink }) => sum + sink.heldBytes, 0);
  }

  /** Yields each stream's bytes, and returns what the stripe's footer says of them. */
  *finish(): Generator<Buffer, Omit<StripeFooter, 'writerZone'>> {
    const written: StripeFooter['streams'][number][] = [];
    for (const [column, { streams, hasNull }] of this.columns.entries()) {
      for (const { kind, sink, writer } of streams) {
        if (kind === StreamKind.present && !hasNull) continue;
        writer?.flush();
        const bytes = sink.finish();
        written.push({ kind, column, length: bytes.length });
        yield bytes;
      }
    }
    return { streams: written, encodings: this.columns.map(({ encoding }) => ({ kind: encoding })) };
  }
}
