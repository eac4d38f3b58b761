// What the JDBC source does on every database.
import { expect } from 'chai';
import type { TestEngine } from './test-engine';

export interface JdbcFixture {
  readonly engine: TestEngine;
  /** The options that reach the database. */
  readonly login: string;
  /** Runs one statement without Firesteel. Every value is text. */
  run(sql: string): Promise<(string | null)[][]>;
}

export async function defineView({ engine, login }: JdbcFixture, name: string, options: string): Promise<void> {
  await engine.rows(`CREATE OR REPLACE TEMPORARY VIEW ${name} USING jdbc OPTIONS (${login}, ${options})`);
}

export async function logOf({ engine }: JdbcFixture, sql: string): Promise<string> {
  const lines: string[] = [];
  (await engine.session.execute(sql, { rendering: 'text', log: (line) => lines.push(line) })).close();
  return lines.join('\n');
}

export async function columnTypes({ engine }: JdbcFixture, name: string): Promise<string> {
  return (await engine.rows(`DESCRIBE ${name}`)).map((row) => row[1]).join(' ');
}

/** Checks that each filter finds the same rows as over the whole table, which is copied once. */
export async function expectSameWhenPushed({ engine }: JdbcFixture, view: string, filters: string[]): Promise<void> {
  await engine.rows(`CREATE TABLE ${view}_copy USING parquet AS SELECT * FROM ${view}`);
  for (const filter of filters) {
    const ids = (from: string): Promise<unknown> => engine.rows(`SELECT id FROM ${from} WHERE ${filter} ORDER BY id`);
    expect(await ids(view), filter).to.deep.equal(await ids(`${view}_copy`));
  }
}

const EVERY_TYPE = `SELECT * FROM VALUES
  (1, true, -9223372036854775808L, 0.1D, 12345.678BD, 'it\\'s "é😀" \\\\ ?', X'00FF', DATE'1500-02-28',
    TIMESTAMP'2021-03-04 05:06:07.123456'),
  (2, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
  (3, false, 9007199254740993L, -1.7976931348623157E308D, -0.001BD, '', X'', DATE'9999-12-31',
    TIMESTAMP'1971-01-01 00:00:00')
  AS t(id, flag, big, real, price, \`odd "na\`\`me?\`, bytes, day, at)`;

export function behavesAsJdbcSource(fixture: () => JdbcFixture): void {
  it('creates a table from a query, reads the same values, and keeps them after DROP', async () => {
    const { engine, login, run } = fixture();
    await engine.rows(
      `CREATE TABLE made USING org.apache.spark.sql.jdbc OPTIONS (${login}, dbtable 'made') AS ${EVERY_TYPE}`,
    );
    expect(await engine.query('SELECT * FROM made ORDER BY id')).to.deep.equal(await engine.query(EVERY_TYPE));
    await engine.rows('DROP TABLE made');
    expect(await run('SELECT count(*) FROM made')).to.deep.equal([['3']]);
  });

  it('replaces existing rows with CREATE TABLE only when truncate is given', async () => {
    const { engine, login, run } = fixture();
    await run('CREATE TABLE taken (id INT)');
    await run('INSERT INTO taken VALUES (1)');
    const create = (more: string): string =>
      `CREATE TABLE taken USING jdbc OPTIONS (${login}, dbtable 'taken'${more}) AS SELECT 'x' AS s`;
    expect((await engine.query(create(''))).message).to.include('already has rows');
    await engine.rows(create(", truncate false, createTableColumnTypes 's VARCHAR(7)'"));
    expect(await run('SELECT * FROM taken')).to.deep.equal([['x']]);
  });

  it('leaves the table as it was when a write fails after some batches', async () => {
    const { engine, run } = fixture();
    await run('CREATE TABLE kept (id INT PRIMARY KEY)');
    await defineView(fixture(), 'kept', "dbtable 'kept', truncate true, batchsize 2, isolationLevel 'SERIALIZABLE'");
    await engine.rows('INSERT INTO kept VALUES (100)');
    for (const mode of ['INTO', 'OVERWRITE']) {
      const answer = await engine.query(`INSERT ${mode} kept VALUES (1), (2), (3), (4), (1)`);
      expect(answer.error).to.equal('FAILED_JDBC.UNCLASSIFIED');
    }
    await defineView(fixture(), 'kept', "dbtable 'kept', createTableOptions 'no such words'");
    expect((await engine.query('INSERT OVERWRITE kept VALUES (1)')).error).to.include('SYNTAX_ERROR');
    expect(await run('SELECT * FROM kept')).to.deep.equal([['100']]);
  });

  it('overwrites a table from itself, and reads it in partitions', async () => {
    const { engine, run } = fixture();
    await run('CREATE TABLE spread (id INT)');
    await run('INSERT INTO spread VALUES (NULL), (-5)');
    const ranges = "partitionColumn 'ID', lowerBound 10, upperBound 1000, numPartitions 3, fetchsize 70";
    await defineView(fixture(), 'spread', `dbtable 'spread', ${ranges}`);
    await engine.rows('INSERT OVERWRITE spread SELECT id FROM spread UNION ALL SELECT id FROM range(5000)');
    expect(await engine.rows('SELECT count(*), sum(id) FROM spread')).to.deep.equal([[5002n, 12497495n]]);
  });

  it('sends only the needed columns and the safe filters, with no value in the text', async () => {
    const { run } = fixture();
    await run('CREATE TABLE wide (id INT, name TEXT, other TEXT)');
    await defineView(fixture(), 'wide', "dbtable 'wide'");
    const log = await logOf(fixture(), "SELECT id FROM wide WHERE id > 40 + 2 AND name = 'Ann' AND name < 'b'");
    expect(log.replace(/["`]|CAST\(| AS SIGNED\)|::int8/g, '').replace(/\$\d/g, '?')).to.match(
      /: SELECT id, name FROM wide WHERE \(id > \? AND name = \?\)$/,
    );
  });

  it('reads a query under a customSchema, and takes no rows through it', async () => {
    const { engine } = fixture();
    await defineView(
      fixture(),
      'asked',
      `query "SELECT 7 AS n, '1.5' AS s -- note", customSchema 'N STRING, s DOUBLE'`,
    );
    expect(await engine.rows("SELECT * FROM asked WHERE n = '7'")).to.deep.equal([['7', 1.5]]);
    expect(await engine.rows('SELECT count(*) FROM asked')).to.deep.equal([[1n]]);
    expect((await engine.query("INSERT INTO asked VALUES ('1', 1)")).message).to.include("a table's name");
  });

  it('refuses to overwrite a column that it does not know, and to read one that is gone', async () => {
    const { engine, run } = fixture();
    await run('CREATE TABLE moving (id INT, old INT)');
    await defineView(fixture(), 'moving', "dbtable 'moving'");
    await run('ALTER TABLE moving ADD COLUMN added INT');
    expect((await engine.query('INSERT OVERWRITE moving VALUES (1, 2)')).message).to.include('`added` is new');
    await run('ALTER TABLE moving DROP COLUMN old');
    expect((await engine.query('SELECT old FROM moving')).message).to.include('`old` is gone');
  });
}
