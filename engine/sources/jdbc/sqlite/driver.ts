import { fork, type ChildProcess } from 'node:child_process';
import { basename, join } from 'node:path';
import { doubleQuoted, type Cells, type Driver, type Parameter, type RemoteColumn, type TypeChoices } from '../dialect';
import type { Reply, Request } from './process';
import { declaredType, guessedType } from './types';

/** In a bundled command, this code runs from `dist/bin`. */
const PROGRAM = join(__dirname, basename(__dirname) === 'bin' ? '../engine/sources/jdbc/sqlite' : '.', 'process.js');

export class SqliteDriver implements Driver {
  private readonly child: ChildProcess = fork(PROGRAM, { serialization: 'advanced', execArgv: [], stdio: 'ignore' });
  private readonly exited: Promise<void>;
  private onReply?: (reply: Reply) => void;

  private constructor() {
    this.child.on('message', (reply: Reply) => this.onReply?.(reply));
    this.exited = new Promise((resolve) => {
      const end = (cause: unknown): void => {
        this.onReply?.({ error: `its process ended (${String(cause)})` });
        resolve();
      };
      this.child.on('error', end).on('exit', (code, signal) => end(signal ?? code));
    });
  }

  static async connect(path: string, mayCreate: boolean): Promise<Driver> {
    const driver = new SqliteDriver();
    try {
      await driver.ask({ kind: 'open', path, mayCreate });
      return driver;
    } catch (error) {
      await driver.close(false);
      throw new Error(`${path}: ${(error as Error).message}`, { cause: error });
    }
  }

  async runScript(text: string): Promise<void> {
    await this.ask({ kind: 'script', text });
  }

  run(text: string, parameters: readonly Parameter[] = []): Promise<Cells[]> {
    return this.ask({ kind: 'run', text, parameters });
  }

  /** A file that was opened read-only could not roll back the journal of a writer that was killed. */
  beginRead(): Promise<void> {
    return this.runScript('PRAGMA query_only = ON; BEGIN');
  }

  beginWrite(): Promise<void> {
    return this.runScript('BEGIN IMMEDIATE');
  }

  async exists(table: string): Promise<boolean> {
    try {
      await this.ask({ kind: 'columns', text: `SELECT * FROM ${table}` });
      return true;
    } catch (error) {
      if ((error as Error).message.startsWith('no such table')) return false;
      throw error;
    }
  }

  async describe(relation: string, choices: TypeChoices): Promise<RemoteColumn[]> {
    const declared = await this.ask({ kind: 'columns', text: `SELECT * FROM ${relation}` });
    // Only a table converts its values to the declared types. A view or a query can mix them, and compares them as is.
    const tables = await this.run("SELECT 1 FROM sqlite_schema WHERE type = 'table' AND name = ? COLLATE NOCASE", [
      relation.replace(/^"(.*)"$/s, '$1'),
    ]);
    const columns: RemoteColumn[] = [];
    for (const [name, typeName] of declared as [string, string | null][]) {
      const type = declaredType(typeName ?? '', choices) ?? guessedType(await this.firstValue(name, relation));
      columns.push({ name, ...type, agreement: tables.length > 0 ? type.agreement : undefined });
    }
    return columns;
  }

  async *batches(text: string, parameters: readonly Parameter[], size: number): AsyncGenerator<Cells[]> {
    await this.ask({ kind: 'start', text, parameters });
    for (let isFull = true; isFull;) {
      const rows = await this.ask({ kind: 'fetch', size });
      isFull = rows.length === size;
      if (rows.length > 0) yield rows;
    }
  }

  close(interrupt: boolean): Promise<void> {
    if (interrupt) this.child.kill('SIGKILL');
    else if (this.child.connected) this.child.disconnect();
    return this.exited;
  }

  private async firstValue(name: string, relation: string): Promise<Cells[number] | undefined> {
    const column = doubleQuoted(name);
    return (await this.run(`SELECT ${column} FROM ${relation} WHERE ${column} IS NOT NULL LIMIT 1`)).at(0)?.[0];
  }

  private ask(request: Request): Promise<Cells[]> {
    return new Promise((resolve, reject) => {
      this.onReply = (reply) => ('rows' in reply ? resolve(reply.rows) : reject(new Error(reply.error)));
      this.child.send(request, (error) => error && reject(error));
    });
  }
}
