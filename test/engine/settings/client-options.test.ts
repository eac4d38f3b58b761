import { expect } from 'chai';
import { querySession, TestEngine } from '../../support/test-engine';

describe('the settings for clients', () => {
  let engine: TestEngine;
  before(async () => {
    engine = await TestEngine.open();
    await engine.rows('CREATE TABLE t (id INT DEFAULT 1, p STRING) USING parquet PARTITIONED BY (p)');
    await engine.rows('CREATE VIEW v AS SELECT 1');
    for (const key of ['showTables.namesOnly', 'describe.columnsOnce', 'results.nestedAsJson']) {
      await engine.rows(`SET firesteel.${key} = true`);
    }
  });
  after(() => engine.close());

  it('lists tables and views in one column', async () => {
    const columns = [{ name: 'tab_name', type: 'string' }];
    expect(await engine.query('SHOW TABLES')).to.deep.equal({ columns, rows: [['t'], ['v']] });
    expect(await engine.rows("SHOW TABLES IN default LIKE 't'")).to.deep.equal([['t']]);
    expect(await engine.query('SHOW VIEWS')).to.deep.equal({ columns, rows: [['v']] });
  });

  it('describes each column once', async () => {
    expect((await engine.rows('DESCRIBE t')).map(([name]) => name)).to.deep.equal(['id', 'p']);
    const extended = (await engine.rows('DESCRIBE EXTENDED t')).map(([name]) => name);
    expect(extended).to.include('Location').and.not.include('# Partition Information');
  });

  const JSON_CASES: readonly (readonly [string, unknown])[] = [
    [String.raw`array('a"b\\', '\n\u0001é', NULL)`, ['a"b\\', '\n\u0001é', null]],
    ["array(1E300D, double('NaN'), double('-inf'), NULL)", [1e300, 'NaN', '-Infinity', null]],
    ["struct(0.1F, -0.5BD, true, X'00FF', NULL)", { col1: 0.1, col2: -0.5, col3: true, col4: 'AP8=', col5: null }],
    [`named_struct('a"b', TIMESTAMP'2024-02-29 01:02:03.456789')`, { 'a"b': '2024-02-29 01:02:03.456789' }],
    ["map(1, array(DATE'2024-02-29'), 2, NULL)", { 1: ['2024-02-29'], 2: null }],
    [`map(array('"'), map('"', INTERVAL '1-2' YEAR TO MONTH))`, { '["\\""]': { '"': '1-2' } }],
    ['struct(array(), map())', { col1: [], col2: {} }],
  ];
  for (const [expression, expected] of JSON_CASES) {
    it(`gives ${expression} as JSON`, async () => {
      const [[text]] = await engine.rows(`SELECT ${expression}`);
      expect(JSON.parse(String(text))).to.deep.equal(expected);
    });
  }

  it('changes neither a NULL nor a cast to STRING', async () => {
    expect(await engine.rows("SELECT CAST(NULL AS ARRAY<INT>), string(array('a'))")).to.deep.equal([[null, '[a]']]);
  });

  it("leaves another session with Spark's answers", async () => {
    const other = await engine.openSession();
    expect((await querySession(other, 'SHOW TABLES')).columns).to.have.length(3);
    expect((await querySession(other, 'DESCRIBE t')).rows.flat()).to.include('# Partition Information');
    expect((await querySession(other, `SELECT map(1, '"')`)).rows).to.deep.equal([['{1:"""}']]);
  });
});
