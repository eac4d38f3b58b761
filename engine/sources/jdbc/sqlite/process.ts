// The program that holds one SQLite connection. better-sqlite3 blocks and cannot be interrupted, so a statement that
// is to be cancelled has to run in a process that can be killed.
import Database from 'better-sqlite3';
import type { Cells, Parameter } from '../dialect';

export type Request =
  | { readonly kind: 'open'; readonly path: string; readonly mayCreate: boolean }
  | { readonly kind: 'script' | 'columns'; readonly text: string }
  | { readonly kind: 'run' | 'start'; readonly text: string; readonly parameters: readonly Parameter[] }
  | { readonly kind: 'fetch'; readonly size: number };

export type Reply = { readonly rows: Cells[] } | { readonly error: string };

/** How long to wait for another connection's lock. */
const BUSY_TIMEOUT_MS = 60_000;

let database: Database.Database;
let cursor: Iterator<unknown> | undefined;

function fetch(size: number): Cells[] {
  const rows: Cells[] = [];
  while (cursor && rows.length < size) {
    const next = cursor.next();
    if (next.done) cursor = undefined;
    else rows.push(next.value as Cells);
  }
  return rows;
}

function answer(request: Request): Cells[] {
  switch (request.kind) {
    case 'open':
      database = new Database(request.path, { fileMustExist: !request.mayCreate, timeout: BUSY_TIMEOUT_MS });
      // Off is SQLite's own default. On, emptying a table would delete from those that refer to it.
      database.defaultSafeIntegers().pragma('foreign_keys = OFF');
      return [];
    case 'script':
      database.exec(request.text);
      return [];
    case 'columns':
      return database
        .prepare(request.text)
        .columns()
        .map(({ name, type }) => [name, type]);
    case 'run': {
      const statement = database.prepare(request.text);
      if (statement.reader) return statement.raw().all(request.parameters) as Cells[];
      statement.run(request.parameters);
      return [];
    }
    case 'start':
      cursor = database.prepare(request.text).raw().iterate(request.parameters);
      return [];
    case 'fetch':
      return fetch(request.size);
  }
}

function reply(request: Request): Reply {
  try {
    return { rows: answer(request) };
  } catch (error) {
    return { error: error instanceof Error ? error.message : String(error) };
  }
}

process.on('message', (request: Request) => process.send?.(reply(request), () => undefined));
process.on('disconnect', () => {
  cursor?.return?.();
  (database as Database.Database | undefined)?.close();
});
