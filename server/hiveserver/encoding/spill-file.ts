import { randomUUID } from 'node:crypto';
import { open, unlink, type FileHandle } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Reads a value back from the file. */
export type Spilled<T> = () => Promise<T>;

/** Stands for a typed array whose bytes are in the file. */
class Extent {
  constructor(
    readonly type: unknown,
    readonly start: number,
    readonly end: number,
  ) {}

  arrayIn(bytes: Buffer): ArrayBufferView {
    if (this.type === Buffer) return bytes.subarray(this.start, this.end);
    // A copy, since wider elements must be aligned.
    const { buffer } = new Uint8Array(bytes.subarray(this.start, this.end));
    return new (this.type as new (buffer: ArrayBufferLike) => ArrayBufferView)(buffer);
  }
}

/**
 * Holds the typed arrays of plain objects. They go from where they lie to the file on another thread, without a copy.
 * The file has no name once it is open, so nothing is left after a crash.
 */
export class SpillFile {
  private opening?: Promise<FileHandle>;
  private size = 0;

  async write<T>(values: readonly T[]): Promise<Spilled<T>[]> {
    const start = this.size;
    const arrays: NodeJS.ArrayBufferView[] = [];
    const spilled = values.map((value) => this.place(value, arrays));
    const length = this.size - start;
    const { bytesWritten } = await (await (this.opening ??= openNameless())).writev(arrays, start);
    if (bytesWritten < length) throw new Error('the disk is full');
    return spilled;
  }

  /** Reads and writes that are under way end first. */
  close(): void {
    this.opening?.then((file) => file.close()).catch(() => undefined);
  }

  private place<T>(value: T, arrays: NodeJS.ArrayBufferView[]): Spilled<T> {
    let length = 0;
    const outline = mapLeaves(value, (leaf) => {
      if (!ArrayBuffer.isView(leaf)) return leaf;
      arrays.push(leaf as NodeJS.ArrayBufferView);
      return new Extent(leaf.constructor, length, (length += leaf.byteLength));
    });
    this.size += length;
    return this.reader(outline, this.size - length, length);
  }

  /** Apart from `place`, so that the function does not keep the arrays in memory. */
  private reader<T>(outline: unknown, position: number, length: number): Spilled<T> {
    return async () => {
      const bytes = Buffer.allocUnsafe(length);
      const read = await (await this.opening)?.read(bytes, 0, length, position);
      if (read?.bytesRead !== length) throw new Error('The spill file is shorter than what was written to it.');
      return mapLeaves(outline, (leaf) => (leaf instanceof Extent ? leaf.arrayIn(bytes) : leaf)) as T;
    };
  }
}

async function openNameless(): Promise<FileHandle> {
  const path = join(tmpdir(), `firesteel-rows-${randomUUID()}`);
  const file = await open(path, 'wx+', 0o600);
  await unlink(path);
  return file;
}

function mapLeaves(value: unknown, map: (leaf: unknown) => unknown): unknown {
  if (Array.isArray(value)) return value.map((element) => mapLeaves(element, map));
  if (typeof value !== 'object' || value?.constructor !== Object) return map(value);
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, mapLeaves(member, map)]));
}
