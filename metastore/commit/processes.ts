import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { errorCode } from './files';
import type { Journal } from './journal';

/**
 * Knows which of the processes that share a catalog are alive. Each holds a lock on a file in a folder of its own, and
 * the system releases that lock however the process ends. Unlike a process id, this holds across containers and reboots.
 */
export class Processes {
  readonly ownId = randomUUID();
  private lock?: Sqlite.Database;

  constructor(
    private readonly root: string,
    private readonly journal: Journal,
  ) {}

  /** Makes this process known, and gives its scratch folder. */
  async join(): Promise<string> {
    const folder = join(this.root, this.ownId);
    if (this.lock) return folder;
    await this.journal.exclusively(() => {
      mkdirSync(folder, { recursive: true });
      this.lock ??= this.takeLock(this.ownId);
    });
    return folder;
  }

  isAlive(id: string): boolean {
    if (id === this.ownId) return true;
    if (!existsSync(this.lockPath(id))) return false;
    try {
      this.takeLock(id).close();
      return false;
    } catch (error) {
      if (errorCode(error) === 'SQLITE_BUSY') return true;
      if (!existsSync(this.lockPath(id))) return false;
      throw error;
    }
  }

  /** Removes the folders of the processes that have died. */
  async sweep(): Promise<void> {
    if (!existsSync(this.root)) return;
    const dead = await this.journal.exclusively(() => readdirSync(this.root).filter((id) => !this.isAlive(id)));
    for (const id of dead) await rm(join(this.root, id), { recursive: true, force: true });
  }

  async leave(): Promise<void> {
    if (!this.lock) return;
    this.lock.close();
    await rm(join(this.root, this.ownId), { recursive: true, force: true });
  }

  private lockPath(id: string): string {
    return join(this.root, id, 'lock');
  }

  /** Node has no file locks, so SQLite takes one. */
  private takeLock(id: string): Sqlite.Database {
    const file = new Sqlite(this.lockPath(id), { timeout: 0, fileMustExist: id !== this.ownId });
    try {
      file.pragma('journal_mode = MEMORY');
      return file.exec('BEGIN EXCLUSIVE');
    } catch (error) {
      file.close();
      throw error;
    }
  }
}
