import type { CatalogChange } from '../records';

/** What a lock covers: one table, or a database with all of its tables. */
export interface Scope {
  readonly database: string;
  readonly name?: string;
}

export interface Move {
  readonly from: string;
  readonly to: string;
}

/** All that a write does. Paths are absolute, and none is both a source and a target, so moves can be replayed. */
export interface Intent {
  readonly moves: readonly Move[];
  readonly changes: readonly CatalogChange[];
  /** Folders to remove afterwards if they are empty, deepest first. */
  readonly emptied: readonly string[];
}

export interface Staging {
  /** Hidden from every reader. Holds new files until they are published, and old ones after. */
  readonly folder: string;
  /** The folders above it that the write made, deepest first. They go again if the write fails. */
  readonly madeFolders: readonly string[];
}

/** A write holds its scope's lock while it is `locked`, `publishing` or `undoing`. */
export type WriteState = 'staging' | 'locked' | 'publishing' | 'undoing' | 'done';

export interface WriteEntry {
  readonly id: string;
  /** The process that is carrying it out. */
  readonly owner: string;
  readonly scope: Scope;
  readonly state: WriteState;
  readonly staging?: Staging;
  readonly intent?: Intent;
}

/** The durable record of the writes under way, shared by every process that uses the catalog. */
export interface Journal {
  /** Runs an action that no other process runs at the same time. */
  exclusively<T>(action: () => T): Promise<T>;
  /** What the other methods record survives the death of the process at once, and a power cut after this. */
  sync(): Promise<void>;
  entries(): Promise<WriteEntry[]>;
  begin(entry: WriteEntry): Promise<void>;
  /** Takes the lock, or answers with a write that holds it. */
  tryLock(entry: WriteEntry): Promise<WriteEntry | undefined>;
  /** After this, recovery finishes the write. */
  recordIntent(entry: WriteEntry, intent: Intent): Promise<void>;
  setState(id: string, state: 'staging' | 'undoing'): Promise<void>;
  /** Applies the changes and releases the lock, in one step. */
  markDone(entry: WriteEntry, changes: readonly CatalogChange[]): Promise<void>;
  forget(id: string): Promise<void>;
  /** Passes a write to a new owner and gives its present state, unless someone else has taken or ended it. */
  adopt(entry: WriteEntry, owner: string): Promise<WriteEntry | undefined>;
  /** Changes with every write to the table. Undefined while its files are being moved. */
  version(table: Required<Scope>): Promise<string | undefined>;
}
