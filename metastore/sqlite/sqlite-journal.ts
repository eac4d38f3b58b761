import type { Intent, Journal, Scope, Staging, WriteEntry, WriteState } from '../commit/journal';
import type { CatalogChange } from '../records';
import { applyChange, forgetStatistics } from './apply-change';
import type { Connection } from './connection';
import { withIntentPaths, withStagingPaths, type PathChange } from './stored-paths';

interface WriteRow {
  readonly id: string;
  readonly owner: string;
  readonly database: string;
  readonly name: string;
  readonly state: WriteState;
  readonly staging: string | null;
  readonly intent: string | null;
}

const WITHOUT_INTENT = 'id, owner, database, name, state, staging, NULL AS intent';

export class SqliteJournal implements Journal {
  constructor(
    private readonly connection: Connection,
    private readonly paths: { store: PathChange; load: PathChange },
  ) {}

  exclusively<T>(action: () => T): Promise<T> {
    return this.connection.writeUnsynced(action);
  }

  sync(): Promise<void> {
    return this.connection.sync();
  }

  entries(): Promise<WriteEntry[]> {
    return this.connection.read(() => this.select(`SELECT ${WITHOUT_INTENT} FROM writes`));
  }

  async begin({ id, owner, scope, state, staging }: WriteEntry): Promise<void> {
    const stored = staging ? JSON.stringify(withStagingPaths(staging, this.paths.store)) : null;
    const sql = 'INSERT INTO writes VALUES (?, ?, ?, ?, ?, ?, NULL)';
    await this.exclusively(() => this.connection.run(sql, id, owner, scope.database, scope.name ?? '', state, stored));
  }

  tryLock({ id, scope: { database, name = '' } }: WriteEntry): Promise<WriteEntry | undefined> {
    return this.exclusively(() => {
      const [holder] = this.select(
        `SELECT ${WITHOUT_INTENT} FROM writes
         WHERE database = ? AND (name IN (?, '') OR ? = '') AND state IN ('locked', 'publishing', 'undoing') LIMIT 1`,
        database,
        name,
        name,
      );
      if (!holder) this.update(id, 'locked');
      return holder;
    });
  }

  recordIntent({ id, scope }: WriteEntry, intent: Intent): Promise<void> {
    const stored = JSON.stringify(withIntentPaths(intent, this.paths.store));
    return this.exclusively(() => {
      this.update(id, 'publishing');
      this.connection.run('UPDATE writes SET intent = ? WHERE id = ?', stored, id);
      this.advanceVersion(scope);
    });
  }

  setState(id: string, state: 'staging' | 'undoing'): Promise<void> {
    return this.exclusively(() => this.update(id, state));
  }

  markDone({ id, scope }: WriteEntry, changes: readonly CatalogChange[]): Promise<void> {
    return this.exclusively(() => {
      for (const change of changes) applyChange(this.connection, change, this.paths.store);
      const hasMoved = this.connection.all("SELECT 1 FROM writes WHERE id = ? AND state = 'publishing'", id).length > 0;
      if (hasMoved && scope.name) forgetStatistics(this.connection, scope.database, scope.name);
      this.update(id, 'done');
      this.advanceVersion(scope);
    });
  }

  async forget(id: string): Promise<void> {
    await this.exclusively(() => this.connection.run('DELETE FROM writes WHERE id = ?', id));
  }

  adopt({ id, owner: previous }: WriteEntry, owner: string): Promise<WriteEntry | undefined> {
    const sql = 'UPDATE writes SET owner = ? WHERE id = ? AND owner = ? RETURNING *';
    return this.exclusively(() => this.select(sql, owner, id, previous)[0]);
  }

  async version({ database, name }: Required<Scope>): Promise<string | undefined> {
    const covers = "database = ? AND name IN (?, '')";
    const sql = `SELECT (SELECT total(version) FROM versions WHERE ${covers}) AS version,
      EXISTS (SELECT 1 FROM writes WHERE ${covers} AND state IN ('publishing', 'undoing')) AS isMoving`;
    const [{ version, isMoving }] = await this.connection.read(() =>
      this.connection.all<{ version: number; isMoving: number }>(sql, database, name, database, name),
    );
    return isMoving ? undefined : String(version);
  }

  private update(id: string, state: WriteState): void {
    const changed = this.connection.run('UPDATE writes SET state = ? WHERE id = ?', state, id);
    if (changed === 0) throw new Error(`The write ${id} is no longer in the journal.`);
  }

  private advanceVersion({ database, name = '' }: Scope): void {
    const sql = 'INSERT INTO versions VALUES (?, ?, 1) ON CONFLICT DO UPDATE SET version = version + 1';
    this.connection.run(sql, database, name);
  }

  private select(sql: string, ...parameters: string[]): WriteEntry[] {
    const { load } = this.paths;
    return this.connection.all<WriteRow>(sql, ...parameters).map(({ id, owner, state, ...row }) => ({
      id,
      owner,
      state,
      scope: { database: row.database, name: row.name || undefined },
      staging: row.staging ? withStagingPaths(JSON.parse(row.staging) as Staging, load) : undefined,
      intent: row.intent ? withIntentPaths(JSON.parse(row.intent) as Intent, load) : undefined,
    }));
  }
}
