import { expect } from 'chai';
import { REPLY_BYTES } from '../../engine/limits/server';
import { fetchPage, submit, useServer } from './fixture';

const TYPED_VALUES: [sql: string, type: string, value: unknown][] = [
  ['NULL', 'void', null],
  ['true', 'boolean', true],
  ['-3Y', 'tinyint', -3],
  ['-300S', 'smallint', -300],
  ['-70000', 'int', -70000],
  ['9223372036854775807L', 'bigint', 2n ** 63n - 1n],
  ['1.1F', 'float', 1.1],
  ['-2.5D', 'double', -2.5],
  ['1.50', 'decimal(3,2)', '1.50'],
  ["'é'", 'string', 'é'],
  ["X'00FF'", 'binary', Buffer.of(0, 255)],
  ["DATE'2020-01-02'", 'date', '2020-01-02'],
  ["TIMESTAMP'2020-01-02 03:04:05'", 'timestamp', '2020-01-02 03:04:05'],
  ["TIMESTAMP_NTZ'2020-01-02 03:04:05'", 'timestamp', '2020-01-02 03:04:05'],
  ['INTERVAL 1 YEAR', 'interval_year_month', '1-0'],
  ['INTERVAL 1 DAY', 'interval_day_time', '1 00:00:00.000000000'],
  ['array(1)', 'array', '[1]'],
  ['map(1, 2)', 'map', '{1:2}'],
  ["named_struct('a', 1)", 'struct', '{"a":1}'],
];

describe('results', () => {
  const fixture = useServer();
  const start = (sql: string) => submit(fixture.client, sql);
  const fetch = (handle: any, maxRows: number, fields?: object) => fetchPage(fixture.client, handle, maxRows, fields);

  for (const [sql, type, value] of TYPED_VALUES) {
    it(`sends ${sql} as Spark does`, async () => {
      const answer = await fixture.client.query(`SELECT CASE WHEN id = 0 THEN ${sql} END AS c FROM range(2)`);
      expect(answer).to.deep.equal({ columns: [{ name: 'c', type }], rows: [[value], [null]] });
    });
  }

  it('numbers columns from 1', async () => {
    const { schema } = await fixture.client.call('GetResultSetMetadata', {
      operationHandle: await start('SELECT 1, 2'),
    });
    expect(schema.columns.map((column: any) => column.position)).to.deep.equal([1, 2]);
  });

  it('shows a command without columns as an empty Result', async () => {
    const answer = await fixture.client.query('CREATE TEMPORARY VIEW v AS SELECT 1');
    expect(answer).to.deep.equal({ columns: [{ name: 'Result', type: 'string' }], rows: [] });
  });

  it('pages strings of every length and NULLs across vectors, with true flags, offsets and bitmaps', async () => {
    const total = 7 * 1001;
    const text = `CASE WHEN id % 7 > 0 THEN lpad('', CAST(id % 130 AS INT), 'x') || id END`;
    const handle = await start(`SELECT ${text}, CASE WHEN id % 3 = 0 THEN id END FROM range(${total})`);
    const rowAt = (id: number) => [id % 7 > 0 ? 'x'.repeat(id % 130) + id : null, id % 3 === 0 ? BigInt(id) : null];
    for (let offset = 0; offset < total; offset += 1001) {
      const { rows, hasMoreRows, results } = await fetch(handle, 1001);
      expect(rows).to.deep.equal(Array.from({ length: 1001 }, (_, row) => rowAt(offset + row)));
      expect([hasMoreRows, Number(results.startRowOffset)]).to.deep.equal([offset + 1001 < total, offset]);
      const { nulls } = results.columns[1].i64Val;
      expect([nulls.length, nulls[125] >> 1]).to.deep.equal([126, 0]);
    }
    for (let again = 0; again < 2; again++) {
      const { hasMoreRows, results } = await fetch(handle, 1001);
      expect([
        hasMoreRows,
        results.rows,
        results.columns[0].stringVal.values,
        results.columns[1].i64Val.values,
      ]).to.deep.equal([false, [], [], []]);
    }
  });

  it('sends strings that lie scattered in memory', async () => {
    const key = (id: number) => (id * 7919) % 20011;
    const sql = `SELECT lpad('', 40, 'y') || id FROM range(20011) ORDER BY id * 7919 % 20011`;
    const ids = Array.from({ length: 20011 }, (_, id) => id).sort((left, right) => key(left) - key(right));
    expect(await fixture.client.rows(sql)).to.deep.equal(ids.map((id) => ['y'.repeat(40) + id]));
  });

  it('caps a reply by bytes, and sends a larger row alone', async () => {
    const lengths = async (length: number, count: number) => {
      const handle = await start(`SELECT lpad('', ${length}, 'x') FROM range(${count})`);
      const pages = [await fetch(handle, 1000), await fetch(handle, 1000), await fetch(handle, 1000)];
      return pages.map(({ rows }) => rows.map(([text]: string[]) => text.length));
    };
    const third = Math.floor(REPLY_BYTES / 3) - 100;
    expect(await lengths(third, 4)).to.deep.equal([[third, third, third], [third], []]);
    expect(await lengths(REPLY_BYTES + 1, 2)).to.deep.equal([[REPLY_BYTES + 1], [REPLY_BYTES + 1], []]);
  });

  it('reports an error that comes after the first rows', async () => {
    const { error } = await fixture.client.query('SELECT 10 DIV (id - 900000) > 0 FROM range(1000000)');
    expect(error).to.equal('DIVIDE_BY_ZERO');
  });

  for (const version of [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]) {
    it(`sends rows and logs ${version < 6 ? 'by row' : 'by column'} in protocol V${version}`, async () => {
      const { sessionHandle } = await fixture.client.connection.call('OpenSession', { client_protocol: version - 1 });
      const values = [
        ...TYPED_VALUES,
        ["repeat('x', 100)", 'string', 'x'.repeat(100)],
        ["X'6162'", 'binary', version < 6 ? 'ab' : Buffer.from('ab')],
      ].filter(([sql]) => sql !== "X'00FF'");
      const columns = values.map(([sql]) => `CASE WHEN id = 1 THEN ${sql} END`);
      const handle = await submit(fixture.client, `SELECT ${columns.join()} FROM range(3)`, { sessionHandle });
      const nulls = values.map(() => null);
      const pages = [await fetch(handle, 1), await fetch(handle, 5), await fetch(handle, 5)];
      expect(pages.map(({ rows }) => rows)).to.deep.equal([[nulls], [values.map(([, , value]) => value), nulls], []]);
      const log = await fetch(handle, 5, { fetchType: 1 });
      expect(log.rows[0][0]).to.include('started: SELECT CASE');
      expect([pages[1].results.rows.length, log.results.rows.length]).to.deep.equal(version < 6 ? [2, 2] : [0, 0]);
    });
  }
});
