import { expect } from 'chai';
import { MERGE_CLAUSES } from '../../engine/limits/writes';
import { TestEngine } from '../support/test-engine';
import { warehousePaths } from './fixture';

describe('UPDATE, DELETE and MERGE', () => {
  let engine: TestEngine;
  before(async () => {
    engine = await TestEngine.open();
    await engine.rows("CREATE TEMPORARY VIEW s AS VALUES (1, 'new', 1), (9, 'nine', 9) AS s(id, v, p)");
  });
  beforeEach(async () => {
    await engine.rows("CREATE OR REPLACE TABLE t (id INT, v VARCHAR(5) DEFAULT 'none', p INT) PARTITIONED BY (p)");
    await engine.rows("INSERT INTO t VALUES (1, 'a', 1), (2, 'b', 1), (3, NULL, 2)");
  });
  after(() => engine.close());

  const ORIGINAL = '1:a:1 2:b:1 3:2';
  const contents = async (): Promise<string> =>
    (await engine.rows("SELECT concat_ws(':', id, v, p) FROM t ORDER BY 1")).join(' ');
  const merge = (clauses: string, source: string = 's'): string =>
    `MERGE INTO t USING ${source} ON t.id = s.id ${clauses}`;
  const twice = '(SELECT * FROM s UNION ALL SELECT * FROM s) s';

  const changes: [sql: string, affected: number, after: string][] = [
    ["UPDATE t SET v = 'x' WHERE v <> 'a'", 1, '1:a:1 2:x:1 3:2'],
    ['UPDATE t AS x SET x.id = p, p = id + 4, v = DEFAULT', 3, '1:none:5 1:none:6 2:none:7'],
    ['UPDATE t SET id = 6 DIV (id - 1) WHERE id > 1', 2, '1:a:1 3:2 6:b:1'],
    ['UPDATE t SET v = (SELECT max(v) FROM s WHERE s.id = t.id) WHERE p = 1', 2, '1:new:1 2:1 3:2'],
    ["DELETE FROM t WHERE v <> 'a'", 1, '1:a:1 3:2'],
    ['DELETE FROM t WHERE id < (SELECT max(id) FROM t)', 2, '3:2'],
    ['WITH gone AS (SELECT 2 AS id) DELETE FROM t WHERE id IN (SELECT id FROM gone)', 1, '1:a:1 3:2'],
    ['DELETE FROM t WHERE false', 0, ORIGINAL],
    ['DELETE FROM t', 3, ''],
    [merge('WHEN MATCHED THEN UPDATE SET * WHEN NOT MATCHED THEN INSERT *'), 2, '1:new:1 2:b:1 3:2 9:nine:9'],
    [merge('WHEN NOT MATCHED THEN INSERT (id, p) VALUES (id, 2)'), 1, `${ORIGINAL} 9:none:2`],
    [
      merge("WHEN NOT MATCHED AND id < 5 THEN INSERT * WHEN NOT MATCHED THEN INSERT VALUES (id, 'z', NULL)"),
      1,
      `${ORIGINAL} 9:z`,
    ],
    [
      merge("WHEN MATCHED AND s.v = 'no' THEN DELETE WHEN MATCHED THEN UPDATE SET v = t.v || s.v"),
      1,
      '1:anew:1 2:b:1 3:2',
    ],
    [
      merge(
        "WHEN NOT MATCHED BY SOURCE AND p = 2 THEN DELETE WHEN NOT MATCHED BY SOURCE THEN UPDATE SET v = 'old'",
        twice,
      ),
      2,
      '1:a:1 2:old:1',
    ],
    [merge('WHEN MATCHED THEN DELETE', twice), 1, '2:b:1 3:2'],
    [merge('WHEN MATCHED THEN UPDATE SET id = s.id + 3', 't AS s'), 3, '4:a:1 5:b:1 6:2'],
    [
      'MERGE INTO t AS d USING s AS x ON FALSE WHEN MATCHED THEN UPDATE SET * WHEN NOT MATCHED THEN INSERT *',
      2,
      '1:a:1 1:new:1 2:b:1 3:2 9:nine:9',
    ],
  ];
  for (const [sql, affected, after] of changes) {
    it(sql, async () => {
      expect((await engine.session.execute(sql, { rendering: 'text' })).affectedRows).to.equal(affected);
      expect(await contents()).to.equal(after);
    });
  }

  const clauses = (count: number): string =>
    merge("WHEN MATCHED AND s.id < 0 THEN UPDATE SET v = 'x' ".repeat(count - 1) + 'WHEN MATCHED THEN DELETE');

  it('change nothing when they fail', async () => {
    const before = warehousePaths(engine.directory);
    const failures = [
      [merge('WHEN MATCHED THEN UPDATE SET *', twice), 'MERGE_CARDINALITY_VIOLATION'],
      [merge('WHEN NOT MATCHED THEN INSERT (id) VALUES (t.id)'), 'UNRESOLVED_COLUMN.WITH_SUGGESTION'],
      [merge('WHEN MATCHED THEN DELETE WHEN MATCHED THEN DELETE'), 'NON_LAST_MATCHED_CLAUSE_OMIT_CONDITION'],
      [merge('WHEN NOT MATCHED THEN INSERT VALUES (1)'), 'ASSIGNMENT_ARITY_MISMATCH'],
      [merge(''), 'MERGE_WITHOUT_WHEN'],
      [clauses(MERGE_CLAUSES.maximum + 1), 'LIMIT_EXCEEDED.MERGE_CLAUSES'],
      ["UPDATE t SET v = 'too long'", 'EXCEED_LIMIT_LENGTH'],
      ["UPDATE t SET id = 'x' WHERE false", 'INCOMPATIBLE_DATA_FOR_TABLE.CANNOT_SAFELY_CAST'],
      ['UPDATE t SET id = 1, t.id = 2', 'DUPLICATE_ASSIGNMENTS'],
      ['UPDATE t SET missing = 1', 'UNRESOLVED_COLUMN.WITH_SUGGESTION'],
      ['DELETE FROM t WHERE rand() < 0.5', 'INVALID_NON_DETERMINISTIC_EXPRESSIONS'],
      ['DELETE FROM s', 'EXPECT_TABLE_NOT_VIEW.NO_ALTERNATIVE'],
    ];
    for (const [sql, error] of failures) expect((await engine.query(sql)).error, sql).to.equal(error);
    expect(warehousePaths(engine.directory)).to.deep.equal(before);
  });

  it('take as many clauses as the limit allows', async () => {
    await engine.rows(clauses(MERGE_CLAUSES.maximum));
    expect(await contents()).to.equal('2:b:1 3:2');
  });

  it('rewrite only the files with a row that changes', async () => {
    await engine.rows("INSERT INTO t VALUES (4, 'd', 1)");
    const before = warehousePaths(engine.directory);
    await engine.rows("UPDATE t SET v = 'x' WHERE id = 4");
    const after = warehousePaths(engine.directory);
    expect([after.length, before.filter((path) => !after.includes(path)).length]).to.deep.equal([before.length, 1]);
  });

  it('keep nested values and the other types as they are', async () => {
    const values = `map('k', array(1.5, NULL)) AS m, named_struct('a', X'00ff', 'b', DATE '0001-01-01') AS s,
      TIMESTAMP '2024-01-02 03:04:05.678901' AS ts, CAST('NaN' AS FLOAT) AS f, INTERVAL '3' DAY AS i`;
    await engine.rows(`CREATE TABLE typed AS SELECT id, ${values} FROM range(2)`);
    const before = await engine.rows('SELECT * FROM typed ORDER BY id');
    await engine.rows(
      'MERGE INTO typed USING (SELECT * FROM typed WHERE id = 1) s ON typed.id = s.id WHEN MATCHED THEN UPDATE SET *',
    );
    expect(await engine.rows('SELECT * FROM typed ORDER BY id')).to.deep.equal(before);
  });

  it('assign to the fields of a struct', async () => {
    await engine.rows('CREATE TABLE nested (id INT, s STRUCT<a: INT, inside: STRUCT<b: INT, c: CHAR(2)>>)');
    await engine.rows("INSERT INTO nested VALUES (1, (1, (2, 'x'))), (2, NULL), (3, NULL)");
    await engine.rows("UPDATE nested SET s.inside.c = 'y', nested.s.A = id + 5 WHERE id < 3");
    const rows = await engine.rows('SELECT s.a, s.inside.b, s.inside.c, s IS NULL FROM nested ORDER BY id');
    expect(rows).to.deep.equal([
      [6, 2, 'y ', false],
      [7, null, 'y ', false],
      [null, null, null, true],
    ]);
    expect((await engine.query('UPDATE nested SET s.a = 1, s = NULL')).error).to.equal('DUPLICATE_ASSIGNMENTS');
    expect((await engine.query('UPDATE nested SET s.z = 1')).error).to.equal('FIELD_NOT_FOUND');
  });

  it('refuse to rewrite a file that has more columns than the table', async () => {
    await engine.rows("INSERT OVERWRITE DIRECTORY 'wide' USING parquet SELECT 1 AS a, 2 AS b");
    await engine.rows(`CREATE TABLE narrow (a INT) LOCATION '${engine.directory}/wide'`);
    expect((await engine.query('UPDATE narrow SET a = 3')).message).to.contain('would lose them');
  });

  it('lose nothing to each other or to INSERT', async () => {
    const statements = [10, 11, 12, 13, 14].flatMap((id) => [
      "UPDATE t SET id = id + 100 WHERE v = 'a'",
      `INSERT INTO t VALUES (${id}, 'i', 1)`,
      merge('WHEN NOT MATCHED THEN INSERT *', '(SELECT * FROM s WHERE id = 9) s'),
    ]);
    await Promise.all(statements.map((sql) => engine.rows(sql)));
    expect((await engine.rows('SELECT id FROM t ORDER BY id')).flat()).to.deep.equal([
      2, 3, 9, 10, 11, 12, 13, 14, 501,
    ]);
  });
});
