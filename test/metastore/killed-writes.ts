// The writes that the crash tests kill, and what each must leave.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { COMMIT_STEPS, type CommitStep } from '../../metastore/commit/steps';
import { removeScratchFolder, scratchFolder } from '../support/folders';
import { startChild, withEngine, pathsUnder } from './fixture';

/** The `n` values in order, or undefined if there is no such table. */
type Contents = number[] | undefined;

export interface KilledWrite {
  readonly sql: string;
  /** Runs first, in the same session. */
  readonly setUp?: string;
  /** A table of the database `d`, or else the folder `out`. */
  readonly target: 't' | 'copy' | 'out';
  readonly after: Contents;
  readonly stagesNothing?: boolean;
}

const OLD = [1, 2, 3];
const NEW_ROWS = "VALUES (4, 'a'), (5, 'z')";
const VIEW = "CREATE TEMPORARY VIEW v USING parquet OPTIONS (path 'out')";

export const WRITES = {
  insert: { sql: `INSERT INTO d.t ${NEW_ROWS}`, target: 't', after: [1, 2, 3, 4, 5] },
  overwrite: { sql: `INSERT OVERWRITE d.t ${NEW_ROWS}`, target: 't', after: [4, 5] },
  create: {
    sql: 'CREATE TABLE d.copy PARTITIONED BY (p) CLUSTERED BY (n) SORTED BY (n) INTO 2 BUCKETS AS SELECT * FROM d.t',
    target: 'copy',
    after: OLD,
  },
  replace: { sql: 'CREATE OR REPLACE TABLE d.t AS SELECT n + 10 AS n FROM d.t', target: 't', after: [11, 12, 13] },
  update: { sql: "UPDATE d.t SET n = n + 10, p = 'z' WHERE n > 1", target: 't', after: [1, 12, 13] },
  delete: { sql: 'DELETE FROM d.t WHERE n > 1', target: 't', after: [1] },
  merge: {
    sql: `MERGE INTO d.t USING (SELECT * FROM ${NEW_ROWS} AS v(n, p)) s ON t.p = s.p
          WHEN MATCHED THEN UPDATE SET * WHEN NOT MATCHED THEN INSERT *`,
    target: 't',
    after: [2, 3, 4, 5],
  },
  load: {
    sql: "LOAD DATA LOCAL INPATH 'out' OVERWRITE INTO TABLE d.t PARTITION (p = 'a')",
    target: 't',
    after: [1, 2, 2, 3, 3],
  },
  multiInsert: {
    sql: "FROM d.t INSERT INTO d.t SELECT n + 10, p INSERT OVERWRITE DIRECTORY 'other' USING parquet SELECT n",
    target: 't',
    after: [1, 2, 3, 11, 12, 13],
  },
  directory: { sql: "INSERT OVERWRITE DIRECTORY 'out' USING parquet SELECT 4 AS n", target: 'out', after: [4] },
  view: { setUp: VIEW, sql: 'INSERT OVERWRITE v VALUES (4)', target: 'out', after: [4] },
  truncate: { sql: 'TRUNCATE TABLE d.t', target: 't', after: [], stagesNothing: true },
  drop: { sql: 'DROP TABLE d.t', target: 't', after: undefined, stagesNothing: true },
  dropDatabase: { sql: 'DROP DATABASE d CASCADE', target: 't', after: undefined, stagesNothing: true },
} satisfies Record<string, KilledWrite>;

export const RECOVERY_STEPS: readonly CommitStep[] = ['moved', 'published', 'marked-done', 'cleaned'];

let original: Promise<string> | undefined;

async function makeOriginal(): Promise<string> {
  const directory = scratchFolder();
  await withEngine(directory, async ({ rows }) => {
    await rows('CREATE DATABASE d');
    await rows("CREATE TABLE d.t PARTITIONED BY (p) AS VALUES (1, 'a'), (2, 'b'), (3, 'c') AS v(n, p)");
    await rows("INSERT OVERWRITE DIRECTORY 'out' USING parquet SELECT n FROM d.t");
  });
  return directory;
}

/** Each use also shows that a copied directory uses its own files. */
export async function inCopy(use: (directory: string) => Promise<void>): Promise<void> {
  const directory = scratchFolder();
  cpSync(await (original ??= makeOriginal()), directory, { recursive: true });
  try {
    await use(directory);
  } finally {
    removeScratchFolder(directory);
  }
}

/** Without a write, it is recovery that is killed. */
export async function killAt(directory: string, step: CommitStep, write?: KilledWrite): Promise<void> {
  const statements = [write?.setUp, write?.sql].filter((sql) => sql !== undefined);
  expect(await startChild(directory, 'SIGKILL', step, ...statements).ended).to.equal('SIGKILL');
}

/** Also checks that the folder holds those rows and nothing else, as another engine would find it. */
export function contentsAfterRestart(directory: string, target: KilledWrite['target']): Promise<Contents> {
  return withEngine(directory, async ({ query }) => {
    const paths = pathsUnder(directory);
    expect(paths.filter((path) => path.includes('.firesteel-staging'))).to.deep.equal([]);
    const folder = target === 'out' ? target : join('spark-warehouse/d.db', target);
    const inFolder = await query(`SELECT n FROM parquet.\`${folder}\` ORDER BY n`);
    const { rows, error } = target === 'out' ? inFolder : await query(`SELECT n FROM d.${target} ORDER BY n`);
    expect(inFolder.rows).to.deep.equal(rows);
    if (!error) return rows.flat() as number[];
    expect(error).to.equal('TABLE_OR_VIEW_NOT_FOUND');
    expect(paths).not.to.include(folder);
    return undefined;
  });
}

export function checkKill(write: KilledWrite, step: CommitStep): Promise<void> {
  return inCopy(async (directory) => {
    await killAt(directory, step, write);
    const isCommitted = COMMIT_STEPS.indexOf(step) >= COMMIT_STEPS.indexOf('intent-recorded');
    const before = write.target === 'copy' ? undefined : OLD;
    expect(await contentsAfterRestart(directory, write.target), step).to.deep.equal(isCommitted ? write.after : before);
  });
}

/** Kills the write once its intent is recorded, and then its recovery at each of these steps in turn. */
export function checkKilledRecovery(write: KilledWrite, steps: readonly CommitStep[]): Promise<void> {
  return inCopy(async (directory) => {
    await killAt(directory, 'intent-recorded', write);
    for (const step of steps) await killAt(directory, step);
    expect(await contentsAfterRestart(directory, write.target)).to.deep.equal(write.after);
  });
}
