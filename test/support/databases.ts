// PostgreSQL and MariaDB from Debian's packages, each in a scratch folder and on a free loopback port.
import { execFile, execFileSync, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { createConnection } from 'mysql2/promise';
import { Client } from 'pg';
import { removeScratchFolder, scratchFolder } from './folders';
import { freePort } from './server-process';

export const DATABASE_USER = 'tester';
export const DATABASE_PASSWORD = 'hunter2-xyzzy';

export interface DatabaseServer {
  readonly url: string;
  /** Runs one statement on a connection of its own, without Firesteel. Every value is text. */
  run(sql: string): Promise<(string | null)[][]>;
  stop(): Promise<void>;
}

interface Place {
  readonly cwd: string;
  readonly uid?: number;
  readonly gid?: number;
}

const POSTGRES_VERSIONS = '/usr/lib/postgresql';
const POLL_MS = 50;
const MOST_POLLS = 1200;

export async function eventually(isMet: () => Promise<boolean>, what: string): Promise<void> {
  for (let polls = 0; !(await isMet()); polls++) {
    if (polls === MOST_POLLS) throw new Error(`Gave up waiting for ${what}.`);
    await sleep(POLL_MS);
  }
}

/** Neither server runs as root. */
function newPlace(): Place {
  const cwd = scratchFolder();
  if (process.getuid?.() !== 0) return { cwd };
  const [uid, gid] = ['-u', '-g'].map((flag) => Number(execFileSync('id', [flag, 'nobody'])));
  chownSync(cwd, uid, gid);
  return { cwd, uid, gid };
}

async function serve(
  child: ChildProcess,
  place: Place,
  url: string,
  run: DatabaseServer['run'],
): Promise<DatabaseServer> {
  let output = '';
  child.stderr?.on('data', (data: Buffer) => (output = (output + data.toString()).slice(-4000)));
  const exited = once(child, 'exit');
  // Both take SIGQUIT as an order to shut down without waiting for clients.
  const quit = (): void => void child.kill('SIGQUIT');
  process.on('exit', quit);
  await eventually(async () => {
    if (child.exitCode !== null) throw new Error(`The database did not start:\n${output}`);
    return run('SELECT 1').then(Boolean, () => false);
  }, url);
  const stop = async (): Promise<void> => {
    quit();
    await exited;
    removeScratchFolder(place.cwd);
  };
  return { url, run, stop };
}

export async function startPostgres(): Promise<DatabaseServer> {
  const [place, port] = [newPlace(), await freePort()];
  const bin = join(POSTGRES_VERSIONS, String(Math.max(...readdirSync(POSTGRES_VERSIONS).map(Number))), 'bin');
  writeFileSync(join(place.cwd, 'password'), DATABASE_PASSWORD);
  const setup = ['-U', DATABASE_USER, '--pwfile=password', '--auth=scram-sha-256', '-E', 'UTF8', '--no-locale', '-N'];
  await promisify(execFile)(join(bin, 'initdb'), ['-D', 'data', ...setup], place);
  const args = ['-D', 'data', '-h', '127.0.0.1', '-p', String(port), '-k', '', '-F'];
  const child = spawn(join(bin, 'postgres'), args, { ...place, stdio: ['ignore', 'ignore', 'pipe'] });
  return serve(child, place, `jdbc:postgresql://127.0.0.1:${port}/postgres`, async (text) => {
    const types = { getTypeParser: () => (value: string) => value };
    const login = { user: DATABASE_USER, password: DATABASE_PASSWORD, database: 'postgres' };
    const client = new Client({ host: '127.0.0.1', port, ...login, types });
    await client.connect();
    return (await client.query({ text, rowMode: 'array' }).finally(() => client.end())).rows;
  });
}

export async function startMariadb(): Promise<DatabaseServer> {
  const [place, port] = [newPlace(), await freePort()];
  const common = ['--no-defaults', `--datadir=${place.cwd}/data`, '--innodb-log-file-size=8M'];
  await promisify(execFile)('mariadb-install-db', [...common, '--skip-test-db', '--skip-name-resolve'], place);
  const account = `${DATABASE_USER}@'127.0.0.1'`;
  writeFileSync(
    join(place.cwd, 'init.sql'),
    `CREATE DATABASE shop CHARACTER SET utf8mb4;\nGRANT ALL ON *.* TO ${account} IDENTIFIED BY '${DATABASE_PASSWORD}';\n`,
  );
  const network = ['--bind-address=127.0.0.1', `--port=${port}`, `--socket=${place.cwd}/socket`, '--skip-name-resolve'];
  const args = [...common, ...network, `--init-file=${place.cwd}/init.sql`, '--sql-mode='];
  const child = spawn('/usr/sbin/mariadbd', args, { ...place, stdio: ['ignore', 'ignore', 'pipe'] });
  return serve(child, place, `jdbc:mariadb://127.0.0.1:${port}/shop`, async (sql) => {
    const login = { user: DATABASE_USER, password: DATABASE_PASSWORD, database: 'shop' };
    const connection = await createConnection({ host: '127.0.0.1', port, ...login });
    const [rows] = await connection
      .query({ sql, rowsAsArray: true, typeCast: (field) => field.string('utf8') })
      .finally(() => connection.end());
    return Array.isArray(rows) ? (rows as unknown as string[][]) : [];
  });
}
