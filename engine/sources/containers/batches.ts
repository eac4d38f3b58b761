import { setImmediate } from 'node:timers/promises';
import { canceled } from '../../runtime/explain-error';
import type { Row } from '../../values/value';

const BATCH_ROWS = 1024;

/** Decodes the rows of one block, and gives the event loop a turn between batches. */
export async function* inBatches(count: number, next: () => Row, signal?: AbortSignal): AsyncGenerator<Row[]> {
  for (let done = 0; done < count; done += BATCH_ROWS) {
    if (done > 0) await setImmediate();
    if (signal?.aborted) throw canceled(signal);
    yield Array.from({ length: Math.min(BATCH_ROWS, count - done) }, next);
  }
}

const BLOCK_BYTES = 2 ** 20;

/** Encodes rows, and groups them into blocks of about a mebibyte. */
export async function* inBlocks<Encoded>(
  batches: AsyncIterable<readonly Row[]>,
  encode: (row: Row) => Encoded,
  sizeOf: (encoded: Encoded) => number,
): AsyncGenerator<Encoded[]> {
  let block: Encoded[] = [];
  let size = 0;
  for await (const rows of batches) {
    for (const row of rows) {
      const encoded = encode(row);
      block.push(encoded);
      // A row of NULLs can take no bytes, but it still takes memory.
      size += Math.max(sizeOf(encoded), 64);
      if (size < BLOCK_BYTES) continue;
      yield block;
      [block, size] = [[], 0];
    }
  }
  if (block.length > 0) yield block;
}
