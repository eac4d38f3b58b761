import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { NAME_LENGTH, SUBSTITUTED_TEXT, SUBSTITUTION_DEPTH } from '../../../engine/limits/catalog';
import { DEFINITIONS } from '../../../engine/settings/definitions';
import { warehousePaths } from '../../metastore/fixture';
import { querySession, TestEngine } from '../../support/test-engine';

describe('commands', () => {
  let engine: TestEngine;
  const errorOf = async (sql: string): Promise<string | undefined> => (await engine.query(sql)).error;
  beforeEach(async () => (engine = await TestEngine.open()));
  afterEach(() => engine.close());

  it("keep partition values inside their table's folder", async () => {
    await engine.rows('CREATE TABLE t (n INT, p STRING) PARTITIONED BY (p)');
    await engine.rows("INSERT INTO t VALUES (1, '..'), (2, '../../out'), (3, '/abs')");
    await engine.rows("INSERT OVERWRITE t PARTITION (p = '../..') VALUES (4)");
    const folders = warehousePaths(engine.directory).filter((path) => !path.endsWith('.parquet'));
    expect(folders).to.have.members(['t', 't/p=..', 't/p=..%2F..%2Fout', 't/p=%2Fabs', 't/p=..%2F..']);
    expect(await engine.rows('SELECT count(*) FROM t')).to.deep.equal([[4n]]);
  });

  it('neither take over nor delete files that no table owns', async () => {
    await engine.rows('CREATE DATABASE d');
    mkdirSync(join(engine.directory, 'spark-warehouse/d.db/t'), { recursive: true });
    writeFileSync(join(engine.directory, 'spark-warehouse/d.db/t/notes'), 'mine');
    expect(await errorOf('CREATE TABLE d.t (n INT)')).to.equal('LOCATION_ALREADY_EXISTS');
    await engine.rows('DROP DATABASE d CASCADE');
    expect(warehousePaths(engine.directory)).to.include('d.db/t/notes');
  });

  it('name a corrupt file by its own path', async () => {
    await engine.rows('CREATE TABLE t (n INT)');
    const path = join(engine.directory, 'spark-warehouse/t/broken.parquet');
    writeFileSync(path, 'this is not a Parquet file');
    expect((await engine.query('SELECT * FROM t')).message).to.contain(path);
  });

  it('keep settings and temporary views to their session', async () => {
    await engine.rows('SET mine=1');
    await engine.rows('CREATE TEMPORARY VIEW v AS SELECT 1');
    const other = await engine.openSession();
    expect((await querySession(other, 'SET mine')).rows).to.deep.equal([['mine', '<undefined>']]);
    expect((await querySession(other, 'TABLE v')).error).to.equal('TABLE_OR_VIEW_NOT_FOUND');
  });

  it('explain a write without running it', async () => {
    expect((await engine.rows('EXPLAIN CREATE TABLE t AS SELECT 1 AS n'))[0][0]).to.contain('CREATE TABLE');
    expect(await engine.rows('SHOW TABLES')).to.deep.equal([]);
  });

  it('know the settings of every file of definitions', async () => {
    const folder = join(__dirname, '../../../engine/settings/definitions');
    for (const file of readdirSync(folder)) {
      const exported: { key?: string }[] = Object.values(await import(join(folder, file)));
      for (const { key } of exported) if (key) expect(DEFINITIONS.has(key), `${key} of ${file}`).to.equal(true);
    }
  });

  it('refuse a name that is a path', async () => {
    expect(await errorOf('CREATE TABLE `../up` (n INT)')).to.equal('INVALID_SCHEMA_OR_RELATION_NAME');
    expect(await errorOf('CREATE DATABASE `/tmp`')).to.equal('INVALID_SCHEMA_OR_RELATION_NAME');
  });

  it('take a WITH clause before INSERT', async () => {
    await engine.rows('CREATE TABLE t (n INT)');
    await engine.rows('WITH one AS (SELECT 1) INSERT INTO t SELECT * FROM one');
    expect(await engine.rows('TABLE t')).to.deep.equal([[1]]);
  });

  it('bound the length of a name', async () => {
    const create = (length: number): string => `CREATE TABLE ${'t'.repeat(length)} (n INT)`;
    expect(await errorOf(create(NAME_LENGTH.maximum))).to.equal(undefined);
    expect(await errorOf(create(NAME_LENGTH.maximum + 1))).to.equal('LIMIT_EXCEEDED.NAME_LENGTH');
  });

  it('bound the depth and the size of substituted variables', async () => {
    const chain = Array.from({ length: SUBSTITUTION_DEPTH.maximum }, (_, index) => [`v${index + 1}`, `\${v${index}}`]);
    const half = ' '.repeat(SUBSTITUTED_TEXT.maximum / 2);
    const session = await engine.openSession({ v0: '7', half, ...Object.fromEntries(chain) });
    const error = async (sql: string): Promise<string | undefined> => (await querySession(session, sql)).error;
    expect(await error(`SELECT \${v${SUBSTITUTION_DEPTH.maximum - 1}}`)).to.equal(undefined);
    expect(await error(`SELECT \${v${SUBSTITUTION_DEPTH.maximum}}`)).to.equal('LIMIT_EXCEEDED.SUBSTITUTION_DEPTH');
    expect(await error('SELECT ${half}${half}7')).to.equal(undefined);
    expect(await error('SELECT ${half}${half}${v0}')).to.equal('LIMIT_EXCEEDED.SUBSTITUTED_TEXT');
  });

  it('let a cast function name the column of a stored view', async () => {
    await engine.rows('CREATE VIEW v AS SELECT double(id) FROM range(1)');
    expect(await engine.rows('SHOW COLUMNS IN v')).to.deep.equal([['id']]);
  });
});
