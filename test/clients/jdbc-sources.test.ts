import { expect } from 'chai';
import { JDBC_QUERY_LENGTH } from '../../engine/limits/jdbc';
import {
  DATABASE_PASSWORD,
  DATABASE_USER,
  eventually,
  startMariadb,
  startPostgres,
  type DatabaseServer,
} from '../support/databases';
import {
  behavesAsJdbcSource,
  columnTypes,
  defineView,
  expectSameWhenPushed,
  logOf,
  type JdbcFixture,
} from '../support/jdbc-behaviour';
import { ServerProcess } from '../support/server-process';
import { TestEngine } from '../support/test-engine';

interface Product {
  start(): Promise<DatabaseServer>;
  readonly sleep: string;
  /** Gives the id of each connection that is inside `sleep`. */
  readonly sleepers: string;
  readonly kill: (id: string) => string;
  readonly initStatement: string;
  readonly initValue: string;
}

type Fixture = JdbcFixture & { readonly url: string };

/** Timestamps without a zone are in the process's, and a wrong conversion shows only away from UTC. */
const ZONE = 'America/New_York';

function onServer(product: Product): () => Fixture {
  let server: DatabaseServer;
  let fixture: Fixture;
  const outerZone = process.env.TZ;
  before(async () => {
    process.env.TZ = ZONE;
    server = await product.start();
    const engine = await TestEngine.open({ 'spark.sql.session.timeZone': ZONE });
    const login = `url '${server.url}', user '${DATABASE_USER}', password '${DATABASE_PASSWORD}'`;
    fixture = { engine, login, run: server.run, url: server.url };
  });
  after(async () => {
    await fixture.engine.close();
    await server.stop();
    if (outerZone === undefined) delete process.env.TZ;
    else process.env.TZ = outerZone;
  });

  behavesAsJdbcSource(() => fixture);

  const sleeping = (count: number): Promise<void> =>
    eventually(async () => (await server.run(product.sleepers)).length === count, `${count} sleepers`);

  it('stops the remote query on cancel, and fails when the connection is lost', async () => {
    await defineView(fixture, 'slow', `query 'SELECT ${product.sleep} AS n'`);
    const controller = new AbortController();
    const running = fixture.engine.session
      .execute('SELECT n FROM slow', { rendering: 'text', signal: controller.signal })
      .catch((error: Error) => error.message);
    await sleeping(1);
    controller.abort();
    expect(await running).to.include('QUERY_CANCELED');
    await sleeping(0);

    const cut = fixture.engine.query('SELECT n FROM slow');
    await sleeping(1);
    await server.run(product.kill(String((await server.run(product.sleepers))[0][0])));
    expect((await cut).error).to.equal('FAILED_JDBC.UNCLASSIFIED');
  });

  it('keeps the old rows and no other table when an overwrite is cancelled', async () => {
    const tables = "SELECT count(*) FROM information_schema.tables WHERE table_name LIKE 'firesteel%'";
    const filling = product.sleepers.replace(/LIKE .*/, "LIKE 'INSERT INTO%'");
    await server.run('CREATE TABLE halted AS SELECT 1 AS id');
    await defineView(fixture, 'halted', "dbtable 'halted', batchsize 1");
    const controller = new AbortController();
    const running = fixture.engine.session
      .execute('INSERT OVERWRITE halted SELECT id FROM range(2000000)', {
        rendering: 'text',
        signal: controller.signal,
      })
      .catch((error: Error) => error.message);
    await eventually(
      async () => (await server.run(tables))[0][0] !== '0' || (await server.run(filling)).length > 0,
      'rows',
    );
    controller.abort();
    expect(await running).to.include('QUERY_CANCELED');
    expect([await server.run('SELECT * FROM halted'), await server.run(tables)]).to.deep.equal([[['1']], [['0']]]);
  });

  it('runs sessionInitStatement on the connection', async () => {
    await defineView(
      fixture,
      'init',
      `query "SELECT ${product.initValue} AS v", sessionInitStatement "${product.initStatement}"`,
    );
    expect(await fixture.engine.rows('SELECT string(v) FROM init')).to.deep.equal([['41']]);
  });

  it('takes more partitions than connections, on a timestamp', async () => {
    await fixture.engine.rows(`CREATE TABLE hours USING jdbc OPTIONS (${fixture.login}, dbtable 'hours') AS
      SELECT id, timestamp_seconds(1614556800 + id * 3600) AS at FROM range(1000)`);
    await defineView(
      fixture,
      'cut',
      "dbtable 'hours', partitionColumn 'at', lowerBound '2021-03-05', upperBound '2021-04-01 10:00:00', numPartitions 20",
    );
    expect(await fixture.engine.rows('SELECT count(*), sum(id), count(DISTINCT at) FROM cut')).to.deep.equal([
      [1000n, 499500n, 1000n],
    ]);
  });

  it('never shows a password', async () => {
    const { engine, url } = fixture;
    await server.run('CREATE TABLE hidden (id INT)');
    const inUrl = `url '${url}?user=${DATABASE_USER}&password=${DATABASE_PASSWORD}'`;
    for (const login of [fixture.login, inUrl]) {
      await engine.rows(`CREATE TABLE hidden USING jdbc OPTIONS (${login}, dbtable 'hidden')`);
      const shown = [await logOf(fixture, 'SELECT * FROM hidden')];
      for (const sql of ['DESCRIBE EXTENDED', 'SHOW CREATE TABLE', 'EXPLAIN EXTENDED SELECT * FROM']) {
        shown.push(String(await engine.rows(`${sql} hidden`)));
      }
      const missing = await engine.query(
        `CREATE TABLE other USING jdbc OPTIONS (${login}, query "SELECT xx'${DATABASE_PASSWORD}' 1")`,
      );
      expect(missing.error).to.include('SYNTAX_ERROR');
      expect(`${shown.join()} ${missing.message}`).to.not.include(DATABASE_PASSWORD);
      await engine.rows('DROP TABLE hidden');
    }
    const refused = await engine.query(
      `CREATE TABLE other USING jdbc OPTIONS (${inUrl.replace(/'$/, "2'")}, dbtable 'hidden')`,
    );
    expect(refused.error).to.equal('FAILED_JDBC.CONNECTION');
    expect(refused.message).to.not.include(DATABASE_PASSWORD);
  });

  it('does not go on in the clear when TLS is required', async () => {
    const sql = `CREATE TEMPORARY VIEW clear USING jdbc OPTIONS (${fixture.login}, sslmode 'require', query 'SELECT 1')`;
    expect((await fixture.engine.query(sql)).error).to.equal('FAILED_JDBC.CONNECTION');
  });
  return () => fixture;
}

const FILTERS = [
  ...["s = 'ann'", "s <> 'ann'", "s > 'Z'", "s NOT IN ('ann')", "s IN ('ANN', 'x\\' OR 1=1')", "s = '😀'", 's IS NULL'],
  ...['big = 9007199254740993', 'big <> 9007199254740992', 'id < 3000000000', 'id > 1.5', 'NOT (id < 2 AND s = "ann")'],
  ...['x > 1e300', 'x = 0', 'f = 0.1F', 'f > 0.1D', 'd <> 0.10000000000000000001', 'd >= 0.1', "day >= '2021-11-07'"],
  ...["at = '2021-11-07 01:30:00'", "at > '2021-11-07 05:00:00Z'", "at < '2021-11-07 01:10:00-05:00'"],
];

const COMPARED_ROWS = `INSERT INTO compared VALUES
  (1, 'ann', 9007199254740993, 0, 0.1, 0.1, '2021-11-07', '2021-11-07 01:30:00'),
  (2, 'ANN', 9007199254740992, 1e308, 0.2, 0.10000000000000000001, '2021-11-06', '2021-11-07 00:30:00'),
  (3, 'ann ', NULL, NULL, NULL, NULL, NULL, NULL), (4, NULL, 0, -1, 0, 0, '2021-11-08', '2021-11-07 02:30:00')`;

describe('the JDBC source on PostgreSQL', () => {
  const fixture = onServer({
    start: startPostgres,
    sleep: 'pg_sleep(300)',
    sleepers: "SELECT pid FROM pg_stat_activity WHERE query LIKE 'FETCH%' AND wait_event = 'PgSleep'",
    kill: (id) => `SELECT pg_terminate_backend(${id})`,
    initStatement: "SET my.value = '41'",
    initValue: "current_setting('my.value')",
  });

  it('maps its types, and writes them back unchanged', async () => {
    const { engine, run } = fixture();
    await run(`CREATE TABLE kinds AS SELECT 1::int2 a, 0.1::float4 b, 1.5::numeric c, 1.25::numeric(50, 14) d,
      1200::numeric(2, -2) e, 'x'::char(3) f, 'y'::varchar(4) g, '{"a": 1}'::jsonb h, B'1'::bit(1) i, '10:11:12'::time j,
      ARRAY['a,"b', NULL, 'NULL', ''] k, ARRAY['\\x01'::bytea] l, '1880-01-01 12:00Z'::timestamptz m, '-0'::float8 n`);
    await run("ALTER TABLE kinds ADD o int[][] DEFAULT '{{1,2},{3,NULL}}'");
    await defineView(fixture(), 'kinds', "dbtable 'public.kinds'");
    expect(await columnTypes(fixture(), 'kinds')).to.equal(
      'smallint float decimal(38,18) decimal(38,2) decimal(4,0) char(3) varchar(4) string boolean timestamp ' +
        'array<string> array<binary> timestamp double array<array<int>>',
    );
    expect(await engine.rows('SELECT f, j, k[0], k[1], k[2], o[1][0] FROM kinds')).to.deep.equal([
      ['x  ', '1970-01-01 10:11:12', 'a,"b', null, 'NULL', 3],
    ]);
    await engine.rows('INSERT INTO kinds SELECT * FROM kinds');
    expect(await run('SELECT count(*), min(n) FROM kinds GROUP BY kinds')).to.deep.equal([['2', '-0']]);
  });

  it('finds the same rows with filters as without', async () => {
    await fixture().run(`CREATE TABLE compared (id int, s text COLLATE "und-x-icu", big bigint, x float8, f float4,
      d numeric(30, 20), day date, at timestamp)`);
    await fixture().run(`${COMPARED_ROWS}, (5, '😀', 0, 'NaN', 'NaN', 0, 'infinity', '-infinity')`);
    await defineView(fixture(), 'compared', "dbtable 'compared'");
    await expectSameWhenPushed(fixture(), 'compared', [...FILTERS, "x = double('NaN')", "day = '9999-12-31'"]);
  });

  it('refuses a dbtable or query that does more than read', async () => {
    const { engine, login, run } = fixture();
    await run('CREATE TABLE guarded AS SELECT 1 AS id');
    await run("CREATE FUNCTION wipe() RETURNS int AS 'DELETE FROM guarded RETURNING id' LANGUAGE sql");
    for (const option of [
      "dbtable 'guarded) g; DELETE FROM guarded; SELECT * FROM (SELECT 1'",
      "query 'WITH d AS (DELETE FROM guarded RETURNING *) SELECT * FROM d'",
      "query 'SELECT * FROM guarded FOR UPDATE'",
    ]) {
      const answer = await engine.query(`CREATE TEMPORARY VIEW bad USING jdbc OPTIONS (${login}, ${option})`);
      expect(answer.message, option).to.include('only reads');
    }
    await defineView(fixture(), 'wiping', "query 'SELECT wipe()'");
    expect((await engine.query('SELECT * FROM wiping')).message).to.include('read-only transaction');
    expect(await run('SELECT * FROM guarded')).to.deep.equal([['1']]);
  });

  it('survives the deepest query that the limit allows', async () => {
    const query = `SELECT 1${'+1'.repeat(JDBC_QUERY_LENGTH.maximum / 2 - 4)}`;
    const answer = await fixture().engine.query(
      `CREATE TEMPORARY VIEW deep USING jdbc OPTIONS (${fixture().login}, query '${query}')`,
    );
    expect(answer.message).to.include('stack depth');
  });
});

describe('the JDBC source on MariaDB', () => {
  const fixture = onServer({
    start: startMariadb,
    sleep: 'sleep(300)',
    sleepers: "SELECT id FROM information_schema.processlist WHERE info LIKE 'SELECT `n`%'",
    kill: (id) => `KILL ${id}`,
    initStatement: 'SET SESSION lock_wait_timeout = 41',
    initValue: '@@lock_wait_timeout',
  });

  it('maps its types, under either scheme', async () => {
    const { engine, login, run } = fixture();
    await run(`CREATE TABLE kinds (a TINYINT(1), b TINYINT, c TINYINT UNSIGNED, d INT UNSIGNED, e BIGINT UNSIGNED, f FLOAT,
      g DECIMAL(5, 2) UNSIGNED, h CHAR(3), i VARCHAR(4) CHARSET latin1, j ENUM('p', 'q'), k BIT(9), l YEAR, m TIME(3),
      n DATETIME, o JSON, p VARBINARY(2), q POINT, r UUID)`);
    await run(`INSERT INTO kinds VALUES (2, -1, 255, 4294967295, 18446744073709551615, 0.5, 1.5, 'x', 'é', 'q', 257, 2020,
      '10:11:12.005', '2020-01-02', '{}', 'ab', POINT(1, 2), '123e4567-e89b-12d3-a456-426655440000')`);
    const asMysql = { ...fixture(), login: login.replace('mariadb', 'mysql') };
    await defineView(asMysql, 'kinds', "dbtable 'shop.`kinds`', preferTimestampNTZ true");
    expect(await columnTypes(fixture(), 'kinds')).to.equal(
      'boolean tinyint smallint bigint decimal(20,0) float decimal(5,2) char(3) varchar(4) string binary date ' +
        'timestamp_ntz timestamp_ntz string binary binary string',
    );
    expect(
      await engine.rows(
        "SELECT concat_ws('|', array(string(a), string(d), string(e), h, i, j, hex(k), string(l), string(m), o, string(length(q)), left(r, 4))) FROM kinds",
      ),
    ).to.deep.equal([
      ['true|4294967295|18446744073709551615|x  |é|q|0101|2020-01-01|1970-01-01 10:11:12.005|{}|25|123e'],
    ]);
  });

  it('finds the same rows with filters as without', async () => {
    await fixture().run(`CREATE TABLE compared (id INT, s VARCHAR(9) CHARSET latin1, big BIGINT, x DOUBLE, f FLOAT,
      d DECIMAL(30, 20), day DATE, at DATETIME)`);
    await fixture().run(COMPARED_ROWS);
    await defineView(fixture(), 'compared', "dbtable 'compared'");
    await expectSameWhenPushed(fixture(), 'compared', FILTERS);
  });

  it('neither cuts a value nor reads a zero date as NULL, on a server that is not strict', async () => {
    const { engine, run } = fixture();
    await run('CREATE TABLE lax (s TINYTEXT, day DATE)');
    await run("INSERT INTO lax VALUES ('', '0000-00-00')");
    await defineView(fixture(), 'lax', "dbtable 'lax'");
    expect((await engine.query("INSERT INTO lax VALUES (repeat('x', 300), NULL)")).message).to.include('too long');
    expect((await engine.query('SELECT day FROM lax')).message).to.include("'0000-00-00'");
  });

  it('does not overwrite a table that another refers to', async () => {
    const { engine, run } = fixture();
    await run('CREATE TABLE parent (id INT PRIMARY KEY) SELECT 1 AS id');
    await run('CREATE TABLE child (id INT, FOREIGN KEY (id) REFERENCES parent (id) ON DELETE CASCADE) SELECT 1 AS id');
    for (const truncate of [true, false]) {
      await defineView(fixture(), 'parent', `dbtable 'parent', truncate ${truncate}`);
      expect((await engine.query('INSERT OVERWRITE parent VALUES (2)')).message).to.include('foreign key');
    }
    expect(await run('SELECT * FROM child')).to.deep.equal([['1']]);
  });
});

describe('the JDBC source in the bundled server', () => {
  it('finds the program that runs SQLite', async () => {
    const server = await ServerProcess.start();
    try {
      const client = await server.connect();
      await client.rows("CREATE TABLE t USING jdbc OPTIONS (url 'jdbc:sqlite:t.db', dbtable 't') AS SELECT 7 AS id");
      expect(await client.rows('SELECT id FROM t')).to.deep.equal([[7]]);
      await client.close();
    } finally {
      await server.stop();
    }
  });
});
