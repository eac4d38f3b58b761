import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { Engine } from '../../../engine/engine';
import type { Session } from '../../../engine/session';
import { openStore } from '../../../metastore/store';
import { withEngine } from '../../metastore/fixture';
import { rowsOf, type Cell } from '../../support/answer';
import { scratchFolder } from '../../support/folders';
import { querySession } from '../../support/test-engine';

describe('changes to the catalog', () => {
  let directory: string;
  let engine: Engine;
  let session: Session;

  /** The last statement's rows. */
  async function run(...statements: string[]): Promise<Cell[][]> {
    let rows: Cell[][] = [];
    for (const sql of statements) rows = rowsOf(await querySession(session, sql), sql);
    return rows;
  }

  before(async () => {
    engine = await Engine.open({ directory: (directory = scratchFolder()) });
    session = await engine.openSession({ user: 'tester' });
  });
  after(() => engine.close());

  it('share cached rows between sessions, until the cache is cleared', async () => {
    const held = await run('CREATE VIEW drawn AS SELECT uuid() AS id', 'CACHE TABLE drawn', 'TABLE drawn');
    session = await engine.openSession({ user: 'other' });
    expect(await run('TABLE drawn')).to.deep.equal(held);
    expect(await run('CLEAR CACHE', 'TABLE drawn')).not.to.deep.equal(held);
  });

  it('reach cached rows from another engine on the catalog', async () => {
    await run('CREATE TABLE shared AS SELECT 1 AS n', 'CACHE TABLE shared');
    await withEngine(directory, ({ rows }) => rows('INSERT OVERWRITE shared VALUES (2)'));
    expect(await run('TABLE shared')).to.deep.equal([[2]]);
  });

  it('reach cached rows from a program that adds a file', async () => {
    mkdirSync(join(directory, 'drop'));
    await run("CREATE TEMPORARY VIEW dropped (n INT) USING csv OPTIONS (path 'drop')", 'CACHE TABLE dropped');
    writeFileSync(join(directory, 'drop/new.csv'), '7\n');
    expect(await run('TABLE dropped')).to.deep.equal([[7]]);
  });

  it('never delete files that a managed table was pointed at', async () => {
    await run(
      `CREATE TABLE kept LOCATION '${directory}/kept' AS SELECT 1 AS n`,
      'CREATE TABLE pointer (n INT, p INT) PARTITIONED BY (p)',
    );
    await run(
      `ALTER TABLE pointer ADD PARTITION (p = 1) LOCATION '${directory}/kept'`,
      'ALTER TABLE pointer DROP PARTITION (p = 1)',
    );
    await run(`ALTER TABLE pointer SET LOCATION '${directory}/kept'`, 'DROP TABLE pointer');
    expect(await run('TABLE kept')).to.deep.equal([[1]]);
  });

  it('do not rename a table into a folder that holds files', async () => {
    await run('CREATE TABLE mover AS SELECT 1 AS n');
    mkdirSync(join(directory, 'spark-warehouse/taken'));
    writeFileSync(join(directory, 'spark-warehouse/taken/notes'), 'mine');
    expect((await querySession(session, 'ALTER TABLE mover RENAME TO taken')).error).to.equal(
      'LOCATION_ALREADY_EXISTS',
    );
    expect(await run('TABLE mover')).to.deep.equal([[1]]);
  });

  it('show in the forms that tools read', async () => {
    await run('CREATE TABLE shown AS SELECT 1 AS n, array(1L) AS a', 'ANALYZE TABLE shown COMPUTE STATISTICS');
    const [[, , , information]] = await run("SHOW TABLE EXTENDED IN default LIKE 'sho*'");
    expect(information).to.match(/^Statistics: \d+ bytes, 1 rows$/m);
    expect(information).to.include(' |-- a: array (nullable = true)\n |    |-- element: long (containsNull = true)\n');
    const [[json]] = await run('DESCRIBE EXTENDED shown AS JSON');
    expect(JSON.parse(json as string)).to.nested.include({ type: 'MANAGED', 'columns[0].type.name': 'int' });
    await run("ALTER DATABASE default SET DBPROPERTIES (a = 'b')", "COMMENT ON SCHEMA default IS 'main'");
    expect(await run('DESCRIBE DATABASE EXTENDED default')).to.deep.include.members([
      ['Comment', 'main'],
      ['Properties', '((a,b))'],
    ]);
  });

  it("do not prune by a filter on a file's own columns", async () => {
    await run('CREATE TABLE split PARTITIONED BY (a, b) AS SELECT 1 AS n, 2 AS a, 3 AS b');
    expect(await run('SELECT n FROM split WHERE input_file_block_start() = 0 AND b = 3')).to.deep.equal([[1]]);
    expect(await run('SELECT n FROM split WHERE a BETWEEN 1 AND 2 AND b NOT BETWEEN 4 AND 5')).to.deep.equal([[1]]);
  });

  it('keep both ends of a range of dates', async () => {
    await run(
      "CREATE TABLE days PARTITIONED BY (d) AS SELECT int(id) AS n, DATE'2024-01-01' + int(id) AS d FROM range(4)",
    );
    expect(await run("SELECT n FROM days WHERE d BETWEEN '2024-01-02' AND '2024-01-03' ORDER BY n")).to.deep.equal([
      [1],
      [2],
    ]);
  });

  it('index partitions by value, and never prune one that is spelt oddly', async () => {
    await run('CREATE TABLE indexed (n INT, p INT) PARTITIONED BY (p)');
    for (const value of ['1', '2', '10', '02']) mkdirSync(join(directory, `spark-warehouse/indexed/p=${value}`));
    await run('ALTER TABLE indexed RECOVER PARTITIONS');
    const store = await openStore(join(directory, 'firesteel-catalog.db'), 1000);
    const names = async (test: { oneOf: string[] } | { least: string }): Promise<string[]> => {
      const table = { database: 'default', name: 'indexed' };
      return (await store.metastore.prunePartitions(table, [{ position: 0, type: 'integer', ...test }])).map(
        ({ name }) => name,
      );
    };
    const found = [await names({ oneOf: ['2'] }), await names({ least: '3' })];
    await store.close();
    expect(found).to.deep.equal([
      ['p=02', 'p=2'],
      ['p=02', 'p=10'],
    ]);
  });
});
