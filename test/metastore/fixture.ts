import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Engine } from '../../engine/engine';
import type { CommitStep } from '../../metastore/commit/steps';
import { rowsOf, type Answer, type Cell } from '../support/answer';
import { querySession } from '../support/test-engine';

export interface Child {
  readonly process: ChildProcess;
  /** Resolves when it is at its step. */
  readonly reached: Promise<unknown>;
  /** The signal that ended it, or its exit code. */
  readonly ended: Promise<string | number>;
}

let program = join(__dirname, 'stopping-engine.js');

/** For a test that starts many children: one file loads faster than hundreds. */
export async function bundleChild(): Promise<void> {
  const { build } = await import('esbuild');
  const outfile = join(__dirname, '../stopping-engine.bundle.js');
  await build({
    entryPoints: [program],
    outfile,
    bundle: true,
    platform: 'node',
    packages: 'external',
    logLevel: 'error',
  });
  program = outfile;
}

export function startChild(directory: string, signal: string, step: CommitStep | 'never', ...sql: string[]): Child {
  const args = [program, directory, signal, step, ...sql];
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  const ended = once(child, 'exit').then(([code, endedBy]) => (endedBy ?? code) as string | number);
  return { process: child, reached: once(child.stdout, 'data'), ended };
}

export interface Client {
  query(sql: string): Promise<Answer>;
  rows(sql: string): Promise<Cell[][]>;
}

/** Starts an engine in a directory, as a restart does. */
export async function withEngine<T>(directory: string, use: (client: Client) => Promise<T>): Promise<T> {
  const engine = await Engine.open({ directory });
  try {
    const session = await engine.openSession({ user: 'tester' });
    const query = (sql: string): Promise<Answer> => querySession(session, sql);
    return await use({ query, rows: async (sql) => rowsOf(await query(sql), sql) });
  } finally {
    await engine.close();
  }
}

/** Every path in a folder, hidden ones included. */
export function pathsUnder(folder: string): string[] {
  return existsSync(folder) ? (readdirSync(folder, { recursive: true }) as string[]).sort() : [];
}

export function warehousePaths(directory: string): string[] {
  return pathsUnder(join(directory, 'spark-warehouse'));
}
