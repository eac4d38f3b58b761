// An Avro file is a header with metadata, then blocks of records with a marker after each.
import { randomBytes } from 'node:crypto';
import { Type } from 'avsc';
import { CONTAINER_BLOCK_BYTES } from '../../limits/containers';
import { checkLimit } from '../../limits/limit';
import { Damage, type ByteSource } from '../containers/byte-source';
import { avroCodec, type AvroCodec } from './codecs';

const MAGIC = Buffer.from('Obj\x01');
const MARKER_BYTES = 16;
const LONGEST_LONG = 10;
const LONG = Type.forSchema('long');
const METADATA = Type.forSchema({ type: 'map', values: 'string' });

export interface AvroHeader {
  readonly metadata: ReadonlyMap<string, string>;
  readonly marker: Buffer;
}

export interface AvroBlock {
  readonly count: number;
  readonly bytes: Buffer;
}

async function takeLong(source: ByteSource): Promise<number> {
  const start = await source.peek(LONGEST_LONG);
  const bytes = await source.take(start.findIndex((byte) => byte < 0x80) + 1);
  try {
    return LONG.fromBuffer(bytes) as number;
  } catch (cause) {
    throw new Damage('it is damaged or cut short', { cause });
  }
}

export async function readAvroHeader(source: ByteSource): Promise<AvroHeader> {
  if (!MAGIC.equals(await source.peek(MAGIC.length))) throw new Damage('it is not an Avro file');
  await source.take(MAGIC.length);
  const text = async (): Promise<string> => (await source.take(await takeLong(source))).toString();
  const metadata = new Map<string, string>();
  for (let count = await takeLong(source); count !== 0; count = await takeLong(source)) {
    // A negative count is followed by the size of its entries.
    if (count < 0) await takeLong(source);
    for (let left = Math.abs(count); left > 0; left--) metadata.set(await text(), await text());
  }
  return { metadata, marker: await source.take(MARKER_BYTES) };
}

export async function* readAvroBlocks(source: ByteSource, { metadata, marker }: AvroHeader): AsyncGenerator<AvroBlock> {
  const { decompress } = avroCodec(metadata.get('avro.codec') ?? 'null');
  while (!source.isAtEnd) {
    const count = await takeLong(source);
    const stored = await source.take(await takeLong(source));
    await source.expectMarker(marker);
    yield { count, bytes: await decompress(stored) };
  }
}

/** Each of `blocks` holds encoded records. */
export async function* writeAvroFile(
  metadata: Readonly<Record<string, string>>,
  codec: AvroCodec,
  blocks: AsyncIterable<readonly Buffer[]>,
): AsyncGenerator<Buffer> {
  const marker = randomBytes(MARKER_BYTES);
  yield Buffer.concat([MAGIC, METADATA.toBuffer({ ...metadata, 'avro.codec': codec.name }), marker]);
  for await (const records of blocks) {
    const plain = Buffer.concat(records);
    const stored = await codec.compress(plain);
    checkLimit(CONTAINER_BLOCK_BYTES, Math.max(plain.length, stored.length));
    yield Buffer.concat([LONG.toBuffer(records.length), LONG.toBuffer(stored.length), stored, marker]);
  }
}
