import { expect } from 'chai';
import { BOTH_TRANSPORTS, httpPortOf } from '../server/fixture';
import { ServerProcess } from '../support/server-process';
import { EVERY_TYPE_QUERY, KYUUBI_JDBC, MANY_ROWS_ANSWER, MANY_ROWS_QUERY, TYPE_NAMES } from './support/arrow-clients';
import { installJars } from './support/install';
import { runJavaProbe } from './support/probe';

type Rows = (string | null)[][];
type Findings = Record<'reader' | 'plainReader' | 'error', string> &
  Record<'everyType' | 'plainEveryType' | 'manyRows' | 'noRows' | 'inserted' | 'command' | 'columns', Rows> & {
    namespace: string[];
  };

/** Arrow's Java library reads the addresses of buffers. */
const OPEN_NIO = '--add-opens=java.base/java.nio=ALL-UNNAMED';
const SETTINGS = '?kyuubi.operation.result.format=arrow;spark.sql.session.timeZone=America/New_York';

const EVERY_TYPE = [
  ...['true', '-128', '-32768', '2147483647', '-9007199254740991', '1.5', '0.1'],
  ...['-1.25', '-12345.25', '-123456789012.25', '-12345678901234567890.25'],
  ...['longer than twelve bytes: é😀', '00ff', '1969-12-31', '2024-03-10 01:02:03.456789', '2024-03-10 01:02:03.456'],
  ...['1-2', '1 02:03:04.500000000', '1 months 2 days'],
  ...['[1,null,3]', '{"k":["v"]}', '{"a":1,"b":"x"}', '[1 00:00:00.000000000]', null],
];

for (const transport of ['binary', 'http']) {
  describe(`Kyuubi JDBC over ${transport}`, () => {
    let server: ServerProcess;
    let found: Findings;
    before(async () => {
      const classPath = await installJars('kyuubi-jdbc', KYUUBI_JDBC);
      server = await ServerProcess.start({ conf: BOTH_TRANSPORTS });
      const address =
        transport === 'http'
          ? `${await httpPortOf(server)}/default;transportMode=http;httpPath=cliservice`
          : `${server.port}/default`;
      const args = [`jdbc:kyuubi://127.0.0.1:${address}${SETTINGS}`, EVERY_TYPE_QUERY, MANY_ROWS_QUERY, "it's"];
      found = await runJavaProbe('KyuubiProbe.java', classPath, args, [OPEN_NIO]);
    });
    after(() => server?.stop());

    it('reads every type and its NULL from Arrow', () => {
      expect(found.reader).to.equal('KyuubiArrowQueryResultSet');
      expect(found.everyType).to.deep.equal([EVERY_TYPE, TYPE_NAMES.map(() => null)]);
    });

    it('reads the same values when a statement goes back to Thrift', () => {
      expect(found.plainReader).to.equal('KyuubiQueryResultSet');
      expect(found.plainEveryType).to.deep.equal(found.everyType);
    });

    it('reads several batches, or none', () => {
      expect(found.manyRows.map(([id, text]) => `${id}:${text}`)).to.deep.equal(MANY_ROWS_ANSWER);
      expect(found.noRows).to.deep.equal([]);
    });

    it('inserts with a prepared statement, and reads CHAR and VARCHAR back', () => {
      expect(found.inserted).to.deep.equal([['7', 'a  ', "it's"]]);
    });

    it('reads a command and the metadata', () => {
      expect(found.command).to.deep.equal([['default', 'people', 'false']]);
      expect(found.columns.map((row) => row[3])).to.deep.equal(['id', 'code', 'name']);
      expect(found.namespace).to.deep.equal(['spark_catalog', 'default']);
    });

    it('gets an error with its class and SQLSTATE', () => {
      expect(found.error).to.match(/^42P01 .*TABLE_OR_VIEW_NOT_FOUND/);
    });
  });
}
