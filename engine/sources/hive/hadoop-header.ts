import { Damage, type ByteSource } from '../containers/byte-source';
import type { Decompressor } from '../containers/decompress';
import { hadoopDecompressor } from './hadoop-codecs';
import { takeCounted, takeInt32 } from './writables';

export const MARKER_BYTES = 16;
/** In the place of a record's length, this announces the marker. */
export const MARKER_FOLLOWS = -1;

export interface HadoopHeader {
  /** The class of the records' values. An RCFile may leave it out. */
  readonly valueClass?: string;
  readonly decompress?: Decompressor;
  readonly compressesBlocks: boolean;
  readonly metadata: ReadonlyMap<string, string>;
  readonly marker: Buffer;
}

/** A SequenceFile starts with SEQ and version 6. An RCFile starts with RCF and version 1, or as a SequenceFile does. */
export async function readHeader(source: ByteSource, expected: string): Promise<HadoopHeader> {
  const text = async (): Promise<string> => (await takeCounted(source)).toString();
  const flag = async (): Promise<boolean> => (await source.take(1))[0] !== 0;
  const magic = (await source.peek(4)).toString('latin1');
  if (magic !== 'SEQ\x06' && magic !== 'RCF\x01') throw new Damage(`it is not ${expected}`);
  await source.take(magic.length);
  const classes = magic === 'SEQ\x06' ? [await text(), await text()] : [];
  const isCompressed = await flag();
  const compressesBlocks = classes.length > 0 && (await flag());
  const decompress = isCompressed ? hadoopDecompressor(await text()) : undefined;
  const metadata = new Map<string, string>();
  for (let left = await takeInt32(source); left > 0; left--) metadata.set(await text(), await text());
  return { valueClass: classes[1], decompress, compressesBlocks, metadata, marker: await source.take(MARKER_BYTES) };
}

/** The length of the next record, or undefined at the end of the file. */
export async function nextRecordLength(source: ByteSource, { marker }: HadoopHeader): Promise<number | undefined> {
  while (!source.isAtEnd) {
    const length = await takeInt32(source);
    if (length !== MARKER_FOLLOWS) return length;
    await source.expectMarker(marker);
  }
  return undefined;
}
