import { cpSync } from 'node:fs';
import { expect } from 'chai';
import { COMMIT_STEPS, type CommitStep } from '../../metastore/commit/steps';
import { removeScratchFolder, scratchFolder } from '../support/folders';
import { startChild, warehousePaths, withEngine } from './fixture';

/** The table's `n` values in order, or undefined if it does not exist. */
type Contents = number[] | undefined;

const OLD = [1, 2, 3];
const WRITES: readonly { sql: string; table?: string; after: Contents; stagesFiles?: boolean }[] = [
  { sql: "INSERT INTO d.t VALUES (4, 'a'), (5, 'z')", after: [1, 2, 3, 4, 5], stagesFiles: true },
  { sql: "INSERT OVERWRITE d.t VALUES (4, 'a'), (5, 'z')", after: [4, 5], stagesFiles: true },
  { sql: 'CREATE TABLE d.copy PARTITIONED BY (p) AS SELECT * FROM d.t', table: 'copy', after: OLD, stagesFiles: true },
  { sql: 'TRUNCATE TABLE d.t', after: [] },
  { sql: 'DROP TABLE d.t', after: undefined },
  { sql: 'DROP DATABASE d CASCADE', after: undefined },
];

/** Also checks that the folder holds those rows and nothing else, as another engine would find it. */
function contentsAfterRestart(directory: string, table: string): Promise<Contents> {
  return withEngine(directory, async ({ query }) => {
    const paths = warehousePaths(directory);
    expect(paths.filter((path) => path.includes('.firesteel'))).to.deep.equal([]);
    const inCatalog = await query(`SELECT n FROM d.${table} ORDER BY n`);
    const inFolder = await query(`SELECT n FROM parquet.\`spark-warehouse/d.db/${table}\` ORDER BY n`);
    expect(inFolder.rows).to.deep.equal(inCatalog.rows);
    if (!inCatalog.error) return inCatalog.rows.flat() as number[];
    expect(inCatalog.error).to.equal('TABLE_OR_VIEW_NOT_FOUND');
    expect(paths).not.to.include(`d.db/${table}`);
    return undefined;
  });
}

describe('a write that is killed', function () {
  this.timeout(120_000);
  let original: string;
  let directory: string;

  before(async () => {
    original = scratchFolder();
    await withEngine(original, async ({ rows }) => {
      await rows('CREATE DATABASE d');
      await rows("CREATE TABLE d.t PARTITIONED BY (p) AS VALUES (1, 'a'), (2, 'b'), (3, 'c') AS v(n, p)");
    });
  });
  // Each test also shows that a copied directory uses its own files.
  beforeEach(() => cpSync(original, (directory = scratchFolder()), { recursive: true }));
  afterEach(() => removeScratchFolder(directory));

  const killAt = async (step: CommitStep, ...sql: string[]): Promise<void> => {
    expect(await startChild(directory, 'SIGKILL', step, ...sql).ended).to.equal('SIGKILL');
  };

  for (const { sql, table = 't', after, stagesFiles } of WRITES) {
    for (const step of COMMIT_STEPS.filter((name) => stagesFiles || (name !== 'staged' && name !== 'synced'))) {
      const isCommitted = COMMIT_STEPS.indexOf(step) >= COMMIT_STEPS.indexOf('intent-recorded');
      it(`at ${step} is ${isCommitted ? 'finished' : 'undone'}: ${sql}`, async () => {
        await killAt(step, sql);
        const before = table === 't' ? OLD : undefined;
        expect(await contentsAfterRestart(directory, table)).to.deep.equal(isCommitted ? after : before);
      });
    }
  }

  for (const step of ['moved', 'published', 'marked-done', 'cleaned'] as const) {
    it(`is finished although its recovery is killed at ${step}`, async () => {
      await killAt('intent-recorded', WRITES[1].sql);
      await killAt(step);
      expect(await contentsAfterRestart(directory, 't')).to.deep.equal([4, 5]);
    });
  }

  it('is finished by a process that is already running, before it reads the table', () =>
    withEngine(directory, async ({ rows }) => {
      await killAt('moved', WRITES[1].sql);
      expect(await rows('SELECT n FROM d.t ORDER BY n')).to.deep.equal([[4], [5]]);
    }));

  it('is told apart from the write of a live process, which start-up leaves alone', async () => {
    const child = startChild(directory, 'SIGSTOP', 'synced', WRITES[0].sql);
    try {
      await child.reached;
      await withEngine(directory, ({ rows }) => rows("INSERT INTO d.t VALUES (6, 'a')"));
    } finally {
      child.process.kill('SIGCONT');
    }
    expect(await child.ended).to.equal(0);
    expect(await contentsAfterRestart(directory, 't')).to.deep.equal([1, 2, 3, 4, 5, 6]);
  });
});
