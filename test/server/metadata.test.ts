import { expect } from 'chai';
import { nameMatcher } from '../../server/hiveserver/metadata/name-pattern';
import { rowsOf } from '../support/answer';
import { useServer } from './fixture';

describe('metadata calls', () => {
  const fixture = useServer();
  const list = async (method: string, fields?: object) => rowsOf(await fixture.client.metadata(method, fields), method);
  const tableNames = async (fields: object) => (await list('GetTables', fields)).map((row) => row[2]);

  before(async () => {
    const client = await fixture.server.connect();
    await client.rows('CREATE DATABASE shop');
    await client.rows(`CREATE TABLE shop.sales (id INT COMMENT 'key', code CHAR(3), price DECIMAL(20, 2), day DATE)
      USING parquet PARTITIONED BY (day) COMMENT 'All sales'`);
    await client.close();
  });
  beforeEach(() => fixture.client.rows("CREATE TEMPORARY VIEW recent AS SELECT named_struct('a', 1, 'b', 2L) AS r"));

  it('lists schemas, and no catalogs', async () => {
    expect(await list('GetCatalogs')).to.deep.equal([]);
    expect(await list('GetSchemas')).to.deep.equal([
      ['default', ''],
      ['global_temp', ''],
      ['shop', ''],
    ]);
    expect(await list('GetSchemas', { schemaName: '' })).to.have.length(3);
    expect(await list('GetSchemas', { schemaName: 'SH%' })).to.deep.equal([['shop', '']]);
  });

  it("lists tables, with the session's views under any schema", async () => {
    expect(await list('GetTables', { schemaName: 'shop' })).to.deep.equal([
      ['', 'shop', 'sales', 'TABLE', 'All sales', null, null, null, null, null],
      ['', null, 'recent', 'VIEW', '', null, null, null, null, null],
    ]);
    expect(await list('GetTableTypes')).to.deep.equal([['TABLE'], ['VIEW']]);
    expect(await tableNames({ tableTypes: ['TABLE'] })).to.deep.equal(['sales']);
    expect(await tableNames({ schemaName: '.*', tableName: 'REC.*', tableTypes: [] })).to.deep.equal(['recent']);
    expect(await tableNames({ tableName: '' })).to.deep.equal([]);
  });

  it('describes columns as Spark does', async () => {
    const shown = [1, 3, 4, 5, 6, 8, 9, 10, 11, 16];
    expect((await list('GetColumns')).map((row) => shown.map((index) => row[index]))).to.deep.equal([
      ['shop', 'id', 4, 'INT', 4, 0, 10, 1, 'key', 1],
      ['shop', 'code', 1, 'CHAR(3)', 3, null, null, 1, '', 2],
      ['shop', 'price', 3, 'DECIMAL(20,2)', 16, 2, 10, 1, '', 3],
      ['shop', 'day', 91, 'DATE', 4, null, null, 1, '', 4],
      [null, 'r', 2002, 'STRUCT<a: INT NOT NULL, b: BIGINT NOT NULL>', 12, null, null, 0, '', 1],
    ]);
    expect((await list('GetColumns', { columnName: 'pri%' })).map((row) => row[16])).to.deep.equal([3]);
  });

  it('lists functions under each database', async () => {
    const rows = await list('GetFunctions', { functionName: 'lpa_' });
    expect(rows.map((row) => row.slice(0, 3))).to.deep.equal([
      ['', 'default', 'lpad'],
      ['', 'shop', 'lpad'],
    ]);
  });

  it('lists types', async () => {
    const rows = await list('GetTypeInfo');
    expect(rows).to.have.length(20);
    const codes = rows.map((row) => Number(row[1]));
    expect(codes).to.deep.equal([...codes].sort((left, right) => left - right));
    expect(rows[0]).to.deep.equal([
      'TINYINT',
      -6,
      3,
      null,
      null,
      null,
      1,
      false,
      3,
      false,
      false,
      false,
      null,
      0,
      0,
      null,
      null,
      10,
    ]);
  });

  it('finds no keys', async () => {
    expect(await list('GetPrimaryKeys', { schemaName: 'shop', tableName: 'sales' })).to.deep.equal([]);
    expect(await list('GetCrossReference')).to.deep.equal([]);
  });

  it('orders tables by type, schema and name, and columns by schema, table and position', async () => {
    await fixture.client.rows('CREATE VIEW shop.all_sales AS SELECT 1 AS z, 2 AS a');
    await fixture.client.rows('CREATE GLOBAL TEMPORARY VIEW shared AS SELECT 1 AS g');
    expect(await tableNames({})).to.deep.equal(['sales', 'shared', 'all_sales', 'recent']);
    expect((await list('GetColumns')).map((row) => row[3]).join()).to.equal('g,z,a,id,code,price,day,r');
    await fixture.client.rows('DROP VIEW shop.all_sales');
    await fixture.client.rows('DROP VIEW global_temp.shared');
  });
});

describe('name patterns', () => {
  const cases: [pattern: string, name: string, matches: boolean][] = [
    ['a_c', 'abc', true],
    ['a\\_c', 'abc', false],
    ['a\\_c', 'a_c', true],
    ['%b%%', 'ab', true],
    ['a%c', 'abcd', false],
    ['x|a*', 'abc', true],
    ['(a', '(A', true],
    [`${'%a'.repeat(40)}b`, 'a'.repeat(100), false],
  ];
  for (const [pattern, name, matches] of cases) {
    it(`${pattern} ${matches ? 'matches' : 'does not match'} ${name}`, () => {
      expect(nameMatcher(pattern)(name)).to.equal(matches);
    });
  }
});
