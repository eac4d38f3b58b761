// The calls that Simba's driver is reported to make for Tableau and Power BI. The driver itself is closed and untested.
import { expect } from 'chai';
import { rowsOf } from '../support/answer';
import { ThriftClient, ThriftConnection, ttypes } from '../support/thrift-client';
import { basic, ThriftHttp } from '../support/thrift-http';
import { BOTH_TRANSPORTS, fetchPage, httpPortOf, submit, useServer } from './fixture';

describe("a replay of an ODBC driver's calls", () => {
  const fixture = useServer({ conf: BOTH_TRANSPORTS });
  before(async () => {
    const client = await fixture.server.connect();
    await client.rows(`CREATE TABLE orders USING parquet AS SELECT * FROM VALUES
      ('north', DATE'2020-01-02', TIMESTAMP'2020-01-02 03:04:05', 1.50),
      ('south', DATE'2021-01-02', TIMESTAMP'2021-01-02 03:04:05', 2.25) AS t(region, day, placed, amount)`);
    await client.rows('CREATE VIEW regions AS SELECT region FROM orders');
    await client.close();
  });

  const transports = {
    SASL: () => ThriftConnection.open({ port: fixture.server.port }),
    HTTP: async () => new ThriftHttp({ port: await httpPortOf(fixture.server), headers: basic('ann') }),
  };
  for (const [name, open] of Object.entries(transports)) {
    describe(`over ${name}`, () => {
      let client: ThriftClient;
      // OpenSession has no configuration map.
      before(async () => (client = await ThriftClient.over(await open())));
      after(() => client.close());

      it('recognizes Spark, and sets its options', async () => {
        const info = async (type: string) =>
          (await client.call('GetInfo', { infoType: ttypes.TGetInfoType[`CLI_${type}`] })).infoValue.stringValue;
        expect(`${await info('DBMS_NAME')} ${await info('DBMS_VER')}`).to.match(/^Spark SQL 4\.\d+\.\d+$/);
        const settings = await client.rows('SET -v');
        expect(settings.find(([key]) => key === 'spark.sql.hive.version')?.[1]).to.match(/^2\.3\./);
        const option = 'spark.sql.thriftserver.metadata.table.singleschema';
        expect(await client.rows(`SET ${option}=true`)).to.deep.equal([[option, 'true']]);
        expect(await client.rows('USE `default`')).to.deep.equal([]);
      });

      it('browses by statements and by calls', async () => {
        expect(await client.rows('SHOW SCHEMAS')).to.deep.equal([['default']]);
        expect((await client.rows('SHOW TABLES IN `default`')).map((row) => row[1])).to.deep.equal([
          'orders',
          'regions',
        ]);
        expect(await client.rows('SHOW VIEWS IN `default`')).to.deep.equal([['default', 'regions', false]]);
        const filter = { catalogName: 'SPARK', schemaName: 'default', tableName: 'orders', columnName: '%' };
        const columns = rowsOf(await client.metadata('GetColumns', filter), 'GetColumns');
        expect(columns.map((row) => row[5])).to.deep.equal(['STRING', 'DATE', 'TIMESTAMP', 'DECIMAL(3,2)']);
      });

      it('runs escapes', async () => {
        const sql = `SELECT {fn UCASE(\`orders\`.\`region\`)} AS \`name\`, {fn YEAR(day)}, SUM({fn ABS({fn FLOOR(amount)})})
          FROM \`default\`.\`orders\` \`orders\`
          WHERE day >= {d '2020-06-01'} AND placed < {ts '2022-01-01 00:00:00'} GROUP BY 1, 2 LIMIT 1000001`;
        expect(await client.rows(sql)).to.deep.equal([['SOUTH', 2021, '2']]);
      });

      it('fetches without polling, rewinds, and cancels', async () => {
        const operationHandle = await submit(client, 'SELECT max(id % 7) FROM range(5000000)');
        const first = { orientation: ttypes.TFetchOrientation.FETCH_FIRST };
        expect((await fetchPage(client, operationHandle, 200_000, first)).rows).to.deep.equal([[6n]]);
        expect((await fetchPage(client, operationHandle, 200_000)).rows).to.deep.equal([]);
        expect((await fetchPage(client, operationHandle, 200_000, first)).rows).to.deep.equal([[6n]]);
        await client.call('CancelOperation', { operationHandle });
        expect((await client.waitFor(operationHandle)).operationState).to.equal(ttypes.TOperationState.CANCELED_STATE);
      });
    });
  }
});
