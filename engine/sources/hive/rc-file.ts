// An RCFile holds groups of rows. A group's key gives the length of every cell, and its value holds them by column.
import { randomBytes } from 'node:crypto';
import type { Field } from '../../types/data-type';
import type { Row, Value } from '../../values/value';
import { inBatches, inBlocks } from '../containers/batches';
import { Damage, type ByteSource } from '../containers/byte-source';
import type { ReadRequest } from '../file-format';
import type { FileEncoder } from '../row-recipe';
import { MARKER_BYTES, MARKER_FOLLOWS, nextRecordLength, readHeader } from './hadoop-header';
import type { CellSerde } from './serde';
import { counted, int32, takeInt32, vlong, WritableReader } from './writables';

const COLUMN_COUNT = 'hive.io.rcfile.column.number';

/** Among the lengths, a negative number `~n` repeats the one before it n more times. */
function cellsOf(lengths: WritableReader, cells: WritableReader): () => Buffer {
  let [length, repeats] = [0, 0];
  return () => {
    if (repeats > 0) repeats--;
    else {
      const next = lengths.vint();
      if (next < 0) repeats = ~next - 1;
      else length = next;
    }
    return cells.take(length);
  };
}

function encodeLengths(cells: readonly Buffer[]): Buffer {
  const parts: Buffer[] = [];
  for (let start = 0, end = 0; start < cells.length; start = end) {
    while (cells[end]?.length === cells[start].length) end++;
    parts.push(vlong(cells[start].length));
    if (end - start > 1) parts.push(vlong(~(end - start - 1)));
  }
  return Buffer.concat(parts);
}

/** Columns go by position, and one that the file lacks is NULL. */
export async function* readRcFile(source: ByteSource, serde: CellSerde, request: ReadRequest): AsyncGenerator<Row[]> {
  const { schema, needed, runner } = request;
  const header = await readHeader(source, 'an RCFile');
  const columnCount = Number(header.metadata.get(COLUMN_COUNT));
  if (!Number.isInteger(columnCount)) throw new Damage('it is not an RCFile');
  const readers = new Map(needed.map((position) => [position, serde.reader(schema[position])]));
  const opened = async (bytes: Buffer): Promise<WritableReader> =>
    new WritableReader(header.decompress && bytes.length > 0 ? await header.decompress(bytes) : bytes);

  while ((await nextRecordLength(source, header)) !== undefined) {
    // The key's length comes twice: plain, then as it is stored.
    await takeInt32(source);
    const key = await opened(await source.take(await takeInt32(source)));
    const rowCount = key.vint();
    if (rowCount < 0) throw new Damage('its data is damaged');
    const columns = new Map<number, () => Value>();
    for (let position = 0; position < columnCount; position++) {
      const stored = await source.take(key.vint());
      key.vint();
      const lengths = new WritableReader(key.take(key.vint()));
      const read = readers.get(position);
      if (!read) continue;
      const nextCell = cellsOf(lengths, await opened(stored));
      columns.set(position, () => read(nextCell()));
    }
    yield* inBatches(rowCount, () => needed.map((position) => columns.get(position)?.() ?? null), runner.signal);
  }
}

function encodeGroup(rows: readonly (readonly Buffer[])[]): Buffer {
  const columns = rows[0].map((_, position) => rows.map((row) => row[position]));
  const values = columns.map((cells) => Buffer.concat(cells));
  const key = Buffer.concat([
    vlong(rows.length),
    ...values.flatMap(({ length }, position) => [
      vlong(length),
      vlong(length),
      counted(encodeLengths(columns[position])),
    ]),
  ]);
  const value = Buffer.concat(values);
  return Buffer.concat([int32(key.length + value.length), int32(key.length), int32(key.length), key, value]);
}

export function rcFileEncoder(schema: readonly Field[], serde: CellSerde): FileEncoder {
  const writers = schema.map((column) => serde.writer(column));
  const cells = (row: Row): Buffer[] => writers.map((write, index) => write(row[index]));
  // Each cell is a Buffer until its group is written, which costs more than a short cell's bytes.
  const sizeOf = (row: Buffer[]): number => row.reduce((size, cell) => size + cell.length + 8, 0);
  return async function* (batches) {
    const marker = randomBytes(MARKER_BYTES);
    const metadata = [int32(1), counted(COLUMN_COUNT), counted(String(schema.length))];
    yield Buffer.concat([Buffer.from('RCF\x01'), Buffer.of(0), ...metadata, marker]);
    let separator: Buffer[] = [];
    for await (const rows of inBlocks(batches, cells, sizeOf)) {
      yield Buffer.concat([...separator, encodeGroup(rows)]);
      separator = [int32(MARKER_FOLLOWS), marker];
    }
  };
}
