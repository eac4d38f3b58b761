import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import { Engine } from '../../../engine/engine';
import { SqlError } from '../../../engine/errors/sql-error';
import type { Session } from '../../../engine/session';

/** A real engine for one `describe`, with a folder of files and a fresh session for each test. */
export class Files {
  folder = '';
  readonly log: string[] = [];
  private engine!: Engine;
  private session!: Session;

  constructor() {
    before(async () => {
      this.folder = mkdtempSync(join(tmpdir(), 'firesteel-sources-'));
      this.engine = await Engine.open({ directory: this.folder });
    });
    beforeEach(async () => {
      const conf = new Map([['spark.sql.session.timeZone', 'America/Los_Angeles']]);
      this.session = await this.engine.openSession({ user: 'test', conf });
      this.log.length = 0;
    });
    after(async () => {
      await this.engine.close();
      rmSync(this.folder, { recursive: true, force: true });
    });
  }

  write(name: string, content: string | Buffer): string {
    const path = join(this.folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
    return path;
  }

  /** Writes a Parquet file as a program other than Spark does, from a query in DuckDB's SQL. */
  async parquet(name: string, query: string, options: string = 'FORMAT parquet'): Promise<string> {
    const path = this.write(name, '');
    const instance = await DuckDBInstance.create();
    const connection = await instance.connect();
    await connection.run(`COPY (${query}) TO '${path}' (${options})`);
    connection.closeSync();
    instance.closeSync();
    return path;
  }

  /** Each row as its values joined by `|`. */
  async rows(sql: string): Promise<string[]> {
    const result = await this.session.execute(sql, { rendering: 'text', log: (line) => this.log.push(line) });
    const lines: string[] = [];
    for (let batch = await result.next(); batch; batch = await result.next()) {
      const rows = batch.kind === 'rows' ? batch.rows : batch.chunk.getRows();
      for (const row of rows) lines.push(row.map((value) => (value === null ? 'NULL' : String(value))).join('|'));
    }
    return lines;
  }

  /** Makes the view `v` and reads it. */
  async read(format: string, path: string, columns: string = '', options: string = ''): Promise<string[]> {
    const settings = `path '${path}'${options && `, ${options}`}`;
    await this.rows(
      `CREATE OR REPLACE TEMPORARY VIEW v ${columns && `(${columns})`} USING ${format} OPTIONS (${settings})`,
    );
    return this.rows('SELECT * FROM v');
  }

  /** The columns of `v`. */
  async schema(): Promise<string> {
    return (await this.rows('DESCRIBE v')).map((row) => row.split('|').slice(0, 2).join(' ')).join(', ');
  }
}

/** The message of the error that an action must end in. */
export async function failure(action: Promise<unknown>): Promise<string> {
  try {
    await action;
  } catch (error) {
    if (error instanceof SqlError) return error.message;
    throw error;
  }
  throw new Error('The action succeeded');
}
