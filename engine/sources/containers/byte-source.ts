import { open, type FileHandle } from 'node:fs/promises';
import { SqlError } from '../../errors/sql-error';
import { CONTAINER_BLOCK_BYTES } from '../../limits/containers';
import { checkLimit } from '../../limits/limit';
import type { DataFile } from '../file-format';
import { asReadError, unreadable } from '../read-errors';

const READ_AHEAD_BYTES = 256 * 1024;

/** Bytes that break their format's rules. The message completes "Cannot read the file: ...". */
export class Damage extends Error {}

/** Reads a file from start to end, and holds only what was last asked for. */
export class ByteSource {
  private held: Buffer = Buffer.alloc(0);
  private position = 0;

  constructor(
    private readonly handle: FileHandle,
    private readonly size: number,
  ) {}

  get isAtEnd(): boolean {
    return this.position >= this.size;
  }

  /** The next bytes, which stay to be read. There are fewer only at the end of the file. */
  async peek(length: number): Promise<Buffer> {
    const left = this.size - this.position;
    if (this.held.length < Math.min(length, left)) {
      const bytes = Buffer.allocUnsafe(Math.min(left, Math.max(length, READ_AHEAD_BYTES)));
      for (let filled = this.held.copy(bytes); filled < bytes.length;) {
        const { bytesRead } = await this.handle.read(bytes, filled, bytes.length - filled, this.position + filled);
        if (bytesRead === 0) throw new Damage('it is cut short');
        filled += bytesRead;
      }
      this.held = bytes;
    }
    return this.held.subarray(0, length);
  }

  async take(length: number): Promise<Buffer> {
    if (!(length >= 0 && length <= this.size - this.position)) throw new Damage('it is damaged or cut short');
    checkLimit(CONTAINER_BLOCK_BYTES, length);
    const bytes = await this.peek(length);
    this.held = this.held.subarray(length);
    this.position += length;
    return bytes;
  }

  /** Both Avro and Hadoop repeat a marker from the header between blocks. */
  async expectMarker(marker: Buffer): Promise<void> {
    if (!marker.equals(await this.take(marker.length))) throw new Damage('a marker between its blocks is damaged');
  }
}

/** Opens the file for `read`, and names it in any error that its bytes cause. */
export async function* readingFile<Item>(
  file: DataFile,
  read: (source: ByteSource) => AsyncIterable<Item>,
): AsyncGenerator<Item> {
  let handle: FileHandle | undefined;
  try {
    handle = await open(file.path);
    yield* read(new ByteSource(handle, file.size));
  } catch (error) {
    throw namingFile(error, file.path);
  } finally {
    await handle?.close();
  }
}

export function namingFile(error: unknown, path: string): unknown {
  if (error instanceof Damage) return unreadable(path, error.message, 'NO_HINT', error.cause);
  // Buffer throws this for a read past the end of a block.
  if (error instanceof RangeError) return unreadable(path, 'its data is damaged', 'NO_HINT', error);
  return error instanceof SqlError ? error : asReadError(error, path);
}
