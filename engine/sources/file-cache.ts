import { LRUCache } from 'lru-cache';
import type { DataFile } from './file-format';

const MOST_CACHED_BYTES = 32 * 2 ** 20;
const ENTRY_OVERHEAD_BYTES = 200;

/** Facts about files, which hold until a file's size or time changes. The least recently used are dropped. */
export class FileCache<Fact> {
  private readonly entries = new LRUCache<string, { readonly fact: Fact }>({ maxSize: MOST_CACHED_BYTES });

  /** `sizeOf` estimates the bytes that a fact takes. */
  constructor(private readonly sizeOf: (fact: Fact) => number = () => 0) {}

  /** `variant` names everything besides the file that the fact depends on. */
  async get(file: DataFile, variant: string, find: () => Promise<Fact>): Promise<Fact> {
    const key = `${file.path}\0${file.size}\0${file.modifiedMs}\0${variant}`;
    const known = this.entries.get(key);
    if (known) return known.fact;
    const fact = await find();
    this.entries.set(key, { fact }, { size: ENTRY_OVERHEAD_BYTES + key.length + this.sizeOf(fact) });
    return fact;
  }
}
