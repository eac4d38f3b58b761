import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { INSERTS_IN_STATEMENT } from '../../engine/limits/writes';
import { TestEngine } from '../support/test-engine';
import { pathsUnder, warehousePaths } from './fixture';

describe('the files of a write', () => {
  let engine: TestEngine;
  beforeEach(async () => (engine = await TestEngine.open()));
  afterEach(() => engine.close());
  const errorOf = async (sql: string): Promise<string | undefined> => (await engine.query(sql)).error;

  it('each hold one bucket, in order, also after an UPDATE of the key', async () => {
    await engine.rows(`CREATE TABLE t PARTITIONED BY (p) CLUSTERED BY (k) SORTED BY (v) INTO 3 BUCKETS
                       AS SELECT id AS k, hash(id, 1) AS v, id % 2 AS p FROM range(10000)`);
    await engine.rows('UPDATE t SET k = k + 1 WHERE p = 1');
    const files = warehousePaths(engine.directory).filter((path) => path.endsWith('.parquet'));
    expect(files).to.have.length(6);
    for (const file of files) {
      const bucket = Number(/\/part-\d{5}-[\da-f-]{36}_(\d{5})\.c000\.snappy\.parquet$/.exec(file)?.[1]);
      const from = `FROM parquet.\`spark-warehouse/${file}\``;
      expect(await engine.rows(`SELECT DISTINCT pmod(hash(k), 3) ${from}`)).to.deep.equal([[bucket]]);
      const values = (await engine.rows(`SELECT v ${from}`)).flat() as number[];
      expect(values.every((value, index) => index === 0 || values[index - 1] <= value)).to.equal(true);
    }
  });

  it("stay in the table's folder, whatever the names and the partition values", async () => {
    await engine.rows('CREATE TABLE t (n INT, `../p` STRING) PARTITIONED BY (`../p`)');
    const values = ['..', '.', '../../x', '/x', 'a/../../..', '%2F..'];
    await engine.rows(`INSERT INTO t VALUES ${values.map((value) => `(1, '${value}')`).join(', ')}`);
    await engine.rows("INSERT OVERWRITE t PARTITION (`../p` = '../..') VALUES (2)");
    await engine.rows("UPDATE t SET `../p` = '../../../y' WHERE n = 2");
    for (const sql of [
      'TABLE `../u` (n INT)',
      'TABLE `..` LIKE t',
      'OR REPLACE TABLE `a/b` (n INT)',
      'DATABASE `../d`',
    ]) {
      expect(await errorOf(`CREATE ${sql}`), sql).to.equal('INVALID_SCHEMA_OR_RELATION_NAME');
    }
    const paths = pathsUnder(engine.directory).filter((path) => !path.startsWith('firesteel-catalog'));
    for (const path of paths) expect(path).to.match(/^spark-warehouse(\/t(\/\.\.%2Fp=[^/]+(\/part-[^/]+)?)?)?$/);
    expect((await engine.rows('SELECT `../p` FROM t')).flat()).to.have.members([...values, '../../../y']);
  });

  it('replace a table from itself only where that loses nothing', async () => {
    await engine.rows('CREATE TABLE t PARTITIONED BY (p) AS SELECT id AS n, id AS p FROM range(2)');
    expect(await errorOf('INSERT OVERWRITE t SELECT * FROM t')).to.equal('UNSUPPORTED_OVERWRITE.TABLE');
    await engine.rows('SET spark.sql.sources.partitionOverwriteMode = DYNAMIC');
    await Promise.all([1, 2, 3, 4, 5].map(() => engine.rows('INSERT OVERWRITE t SELECT n + 1, p FROM t WHERE p = 1')));
    expect(await errorOf('CREATE OR REPLACE TABLE t AS SELECT n / 0 AS n FROM t')).to.equal('DIVIDE_BY_ZERO');
    await engine.rows('REPLACE TABLE t AS SELECT n AS m FROM t');
    expect(await engine.rows('SELECT m FROM t ORDER BY m')).to.deep.equal([[0n], [6n]]);
    expect(warehousePaths(engine.directory)).to.have.length(2);
    expect(await errorOf('REPLACE TABLE missing (n INT)')).to.equal('TABLE_OR_VIEW_NOT_FOUND');
  });

  it("keep an external table's files when it is replaced elsewhere, and drop a managed one's", async () => {
    await engine.rows(`CREATE TABLE t LOCATION '${engine.directory}/kept' AS SELECT 1 AS n`);
    await engine.rows('CREATE OR REPLACE TABLE t AS SELECT 2 AS n');
    await engine.rows(`CREATE OR REPLACE TABLE t USING parquet LOCATION '${engine.directory}/kept'`);
    expect(await engine.rows('SELECT n FROM t')).to.deep.equal([[1]]);
    expect(warehousePaths(engine.directory)).to.deep.equal([]);
  });

  it('never replace the folder of the catalog or of a database', async () => {
    await engine.rows('CREATE DATABASE d');
    for (const path of ['.', 'spark-warehouse', 'spark-warehouse/d.db']) {
      expect(await errorOf(`INSERT OVERWRITE DIRECTORY '${path}' USING csv SELECT 1`)).to.equal(
        'UNSUPPORTED_OVERWRITE.PATH',
      );
    }
  });

  it('reach no target of a multi-insert if one of its queries fails', async () => {
    await engine.rows('CREATE TABLE t (n BIGINT)');
    const [good, bad] = ['INSERT INTO t SELECT id ', 'INSERT INTO t SELECT 1 DIV id '];
    for (const inserts of [good + bad, bad + good])
      expect(await errorOf(`FROM range(2) ${inserts}`)).to.equal('DIVIDE_BY_ZERO');
    expect(warehousePaths(engine.directory)).to.deep.equal(['t']);
    const explain = (count: number): string => `EXPLAIN FROM range(2) ${good.repeat(count)}`;
    expect(await errorOf(explain(INSERTS_IN_STATEMENT.maximum))).to.equal(undefined);
    expect(await errorOf(explain(INSERTS_IN_STATEMENT.maximum + 1))).to.equal('LIMIT_EXCEEDED.INSERTS_IN_STATEMENT');
  });

  it("come from Hive's text when LOAD DATA fills a plain table", async () => {
    await engine.rows('CREATE TABLE src (key INT, value STRING)');
    writeFileSync(join(engine.directory, 'kv.txt'), '1\x01one\n2\x01\\N\n');
    writeFileSync(join(engine.directory, 'kv.csv'), '1,one\n');
    await engine.rows("LOAD DATA LOCAL INPATH 'kv.txt' INTO TABLE src");
    await engine.rows("LOAD DATA INPATH '*.txt' OVERWRITE INTO TABLE src");
    expect(await errorOf("LOAD DATA INPATH 'kv.csv' INTO TABLE src")).to.equal('INVALID_REQUEST');
    expect(await engine.rows('SELECT * FROM src ORDER BY key')).to.deep.equal([
      [1, 'one'],
      [2, null],
    ]);
    expect(['kv.txt', 'kv.csv'].map((name) => existsSync(join(engine.directory, name)))).to.deep.equal([false, true]);
  });
});
