import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { DatabaseRecord } from '../../metastore/records';
import type { Store } from '../../metastore/store';
import { LOCK_WAIT } from '../limits/catalog';
import { RelationCache } from './relation-cache';
import type { TemporaryView } from './temporary-view';

export const CATALOG_FILE = 'firesteel-catalog.db';

/** What all the sessions of an engine share: the catalog's file, the managed tables' folder, and `global_temp`. */
export class Warehouse {
  readonly globalViews = new Map<string, TemporaryView>();
  readonly cache = new RelationCache();
  private opening?: Promise<Store>;

  /** Both paths are absolute. Users' relative paths start from `directory`. */
  constructor(
    readonly directory: string,
    readonly folder: string,
  ) {}

  get hasCatalogFile(): boolean {
    return this.opening !== undefined || existsSync(join(this.directory, CATALOG_FILE));
  }

  /** Makes the catalog's file on first use. */
  store(): Promise<Store> {
    this.opening ??= import('../../metastore/store.js')
      .then(({ openStore }) => openStore(join(this.directory, CATALOG_FILE), LOCK_WAIT.maximum * 1000))
      .catch((error: unknown) => {
        this.opening = undefined;
        throw error;
      });
    return this.opening;
  }

  folderOf(database: DatabaseRecord): string {
    return database.location ?? this.folder;
  }

  newDatabaseFolder(name: string): string {
    return join(this.folder, `${name}.db`);
  }

  async close(): Promise<void> {
    await (await this.opening?.catch(() => undefined))?.close();
  }
}
