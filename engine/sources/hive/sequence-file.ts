// Hive keeps a line in the value of each record, and ignores the keys.
import { randomBytes } from 'node:crypto';
import type { Row } from '../../values/value';
import { inBatches, inBlocks } from '../containers/batches';
import { Damage, type ByteSource } from '../containers/byte-source';
import { utf8Text } from '../containers/stored-values';
import type { FileEncoder } from '../row-recipe';
import type { Decompressor } from '../containers/decompress';
import { MARKER_BYTES, MARKER_FOLLOWS, nextRecordLength, readHeader, type HadoopHeader } from './hadoop-header';
import { counted, int32, takeCounted, takeInt32, takeVint, WritableReader } from './writables';

const TEXT = 'org.apache.hadoop.io.Text';
const BYTES = 'org.apache.hadoop.io.BytesWritable';
const BATCH_BYTES = 64 * 1024;

/** Serialized values, some at a time. */
interface Values {
  readonly count: number;
  next(): Buffer;
}

async function* valuesOfRecords(source: ByteSource, header: HadoopHeader): AsyncGenerator<Values> {
  while (!source.isAtEnd) {
    const values: Buffer[] = [];
    for (let size = 0; size < BATCH_BYTES;) {
      const length = await nextRecordLength(source, header);
      if (length === undefined) break;
      const keyLength = await takeInt32(source);
      await source.take(keyLength);
      const stored = await source.take(length - keyLength);
      const value = header.decompress ? await header.decompress(stored) : stored;
      values.push(value);
      size += value.length + 1;
    }
    let index = 0;
    yield { count: values.length, next: () => values[index++] };
  }
}

/** A block has four compressed parts: the lengths of the keys, the keys, and the same for the values. */
async function* valuesOfBlocks(source: ByteSource, marker: Buffer, decompress: Decompressor): AsyncGenerator<Values> {
  const part = async (): Promise<WritableReader> => new WritableReader(await decompress(await takeCounted(source)));
  while (!source.isAtEnd) {
    await takeInt32(source);
    await source.expectMarker(marker);
    if (source.isAtEnd) return;
    const count = await takeVint(source);
    await takeCounted(source);
    await takeCounted(source);
    const [lengths, values] = [await part(), await part()];
    yield { count, next: () => values.take(lengths.vint()) };
    if (lengths.left > 0) throw new Damage('its data is damaged');
  }
}

export async function* readSequenceFile(
  source: ByteSource,
  parse: (line: string) => Row,
  signal?: AbortSignal,
): AsyncGenerator<Row[]> {
  const header = await readHeader(source, 'a SequenceFile');
  const { valueClass, decompress, marker } = header;
  if (valueClass !== TEXT && valueClass !== BYTES)
    throw new Damage('it is not a SequenceFile of Text or BytesWritable');
  const rowOf = (value: Buffer): Row => {
    const reader = new WritableReader(value);
    return parse(utf8Text(reader.take(valueClass === TEXT ? reader.vint() : reader.int32())));
  };
  const groups =
    header.compressesBlocks && decompress
      ? valuesOfBlocks(source, marker, decompress)
      : valuesOfRecords(source, header);
  for await (const values of groups) yield* inBatches(values.count, () => rowOf(values.next()), signal);
}

export function sequenceFileEncoder(spell: (row: Row) => string): FileEncoder {
  const emptyKey = int32(0);
  const record = (row: Row): Buffer => {
    const value = counted(spell(row));
    return Buffer.concat([int32(emptyKey.length + value.length), int32(emptyKey.length), emptyKey, value]);
  };
  return async function* (batches) {
    const marker = randomBytes(MARKER_BYTES);
    const [uncompressed, noMetadata] = [Buffer.of(0, 0), int32(0)];
    yield Buffer.concat([Buffer.from('SEQ\x06'), counted(BYTES), counted(TEXT), uncompressed, noMetadata, marker]);
    let separator: Buffer[] = [];
    for await (const records of inBlocks(batches, record, (bytes) => bytes.length)) {
      yield Buffer.concat([...separator, ...records]);
      separator = [int32(MARKER_FOLLOWS), marker];
    }
  };
}
