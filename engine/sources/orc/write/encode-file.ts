import type { StructType } from '../../../types/data-type';
import type { Row } from '../../../values/value';
import type { Zone } from '../../../values/zone';
import type { BlockCodec } from '../../codecs';
import { machineZone } from '../calendar';
import { codecOf } from '../compression';
import { COMPRESSIONS, encodeMessage, MAGIC, PROLEPTIC_CALENDAR, type Compression, type Stripe } from '../metadata';
import { BLOCK_BYTES, ByteSink } from './byte-sink';
import { columnWriter } from './columns';
import { StripeBuilder } from './stripe';
import { typeEntries } from './type-entries';

export interface FileShape {
  readonly rowType: StructType;
  readonly compression: Compression;
  /** A stripe ends with the batch that brings it to this size. */
  readonly stripeBytes: number;
}

const FORMAT_VERSION = [0, 12];
/** Readers work around the faults of earlier writers. This one has none of them. */
const WRITER_VERSION = 9;

/** Java's old time zones take an offset only after `GMT`. */
function javaZoneName(zone: Zone): string {
  if (zone.kind === 'region') return zone.id;
  if (zone.offsetSeconds === 0) return 'UTC';
  const clock = new Date(1000 * Math.abs(zone.offsetSeconds)).toISOString().slice(11, 16);
  return `GMT${zone.offsetSeconds < 0 ? '-' : '+'}${clock}`;
}

function compressed(bytes: Uint8Array, codec: BlockCodec | undefined): Buffer {
  const sink = new ByteSink(codec);
  sink.bytes(bytes);
  return sink.finish();
}

interface FullStripe {
  readonly builder: StripeBuilder;
  readonly rowCount: number;
}

async function* fillStripes(
  batches: AsyncIterable<readonly Row[]>,
  { rowType, stripeBytes }: FileShape,
  codec: BlockCodec | undefined,
): AsyncGenerator<FullStripe> {
  let builder = new StripeBuilder(codec);
  let write = columnWriter(builder, rowType);
  let rowCount = 0;
  for await (const rows of batches) {
    for (const row of rows) write(row);
    rowCount += rows.length;
    if (rowCount === 0 || builder.heldBytes < stripeBytes) continue;
    yield { builder, rowCount };
    builder = new StripeBuilder(codec);
    write = columnWriter(builder, rowType);
    rowCount = 0;
  }
  if (rowCount > 0) yield { builder, rowCount };
}

/** The magic, the stripes, the footer, the postscript and its length. There is no index and there are no statistics. */
export async function* encodeFile(
  batches: AsyncIterable<readonly Row[]>,
  shape: FileShape,
): AsyncGenerator<Uint8Array> {
  const codec = await codecOf(shape.compression);
  const writerZone = javaZoneName(machineZone());
  const stripes: Stripe[] = [];
  let offset = MAGIC.length;
  yield Buffer.from(MAGIC);
  for await (const { builder, rowCount } of fillStripes(batches, shape, codec)) {
    const layout = yield* builder.finish();
    const footer = compressed(encodeMessage('StripeFooter', { ...layout, writerZone }), codec);
    yield footer;
    const dataLength = layout.streams.reduce((sum, { length }) => sum + length, 0);
    stripes.push({ offset, indexLength: 0, dataLength, footerLength: footer.length, rowCount });
    offset += dataLength + footer.length;
  }
  const plainFooter = encodeMessage('Footer', {
    headerLength: MAGIC.length,
    contentLength: offset,
    stripes,
    types: typeEntries(shape.rowType),
    rowCount: stripes.reduce((sum, { rowCount }) => sum + rowCount, 0),
    rowIndexStride: 0,
    calendar: PROLEPTIC_CALENDAR,
  });
  const footer = compressed(plainFooter, codec);
  const postscript = encodeMessage('Postscript', {
    footerLength: footer.length,
    compression: COMPRESSIONS.indexOf(shape.compression),
    blockSize: BLOCK_BYTES,
    version: FORMAT_VERSION,
    writerVersion: WRITER_VERSION,
    magic: MAGIC,
  });
  yield Buffer.concat([footer, postscript, Uint8Array.of(postscript.length)]);
}
