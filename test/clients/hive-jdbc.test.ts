import { expect } from 'chai';
import { jdbcUrl, startClientServer, TRANSPORTS, type ByTransport, type ClientServer } from './support/client-server';
import { installJars } from './support/install';
import { runJavaProbe } from './support/probe';
import { HIVE_JDBC_VERSIONS, hiveJdbcJars } from './support/versions';

interface Failure {
  readonly type: string;
  readonly state: string;
  readonly message: string;
}

type Findings = Record<string, unknown> & Record<'missing' | 'canceled' | 'timedOut', Failure>;

const SETTING = 'firesteel.describe.columnsOnce=true';

const KINDS = [
  ['boolean', 'true'],
  ['tinyint', '-128'],
  ['smallint', '32767'],
  ['int', '-2147483648'],
  ['bigint', '9007199254740993'],
  ['float', '0.1'],
  ['double', '1.5E300'],
  ['decimal(23,3)', '12345678901234567890.125'],
  ['string', 'é😀'],
  ['binary', '00ff'],
  ['date', '2024-02-29'],
  ['timestamp', '2024-02-29 01:02:03.456789'],
  ['array', '[1,null]'],
  ['map', '{"k":1}'],
  ['struct', '{"a":1,"b":"x"}'],
];

function behavesAsDriver(version: string, found: () => Findings): void {
  it('connects to the database of the URL', () => {
    expect(found()).to.deep.include({ driverVersion: version, session: ['shop', true] });
    expect(String(found().product)).to.match(/^Spark SQL,4\.1\.\d+$/);
  });

  it('reads DatabaseMetaData', () => {
    expect(found()).to.deep.include({
      catalogs: [],
      schemas: [['shop']],
      tableTypes: [['TABLE'], ['VIEW']],
      tables: [
        ['kinds', 'TABLE'],
        ['orders', 'TABLE'],
        ['totals', 'VIEW'],
      ],
      views: [['totals']],
      columns: [
        ['id', '4', 'INT', 'The number'],
        ['price', '3', 'DECIMAL(9,2)', ''],
        ['region', '12', 'STRING', ''],
      ],
      functions: [['lpad']],
      primaryKeys: [],
      foreignKeys: [],
    });
    expect(found().typeInfo).to.deep.include.members([
      ['BIGINT', '-5'],
      ['TIMESTAMP', '93'],
    ]);
  });

  it('reads every type, and NULL in each', () => {
    expect(found().kinds).to.deep.equal([['bigint', '0', '1'], ...KINDS.map((kind) => [...kind, null])]);
    expect(found().otherKinds).to.deep.equal([
      ['void', null],
      ['timestamp', '2024-02-29 01:02:03.0'],
      ['interval_year_month', '1-2'],
      ['interval_day_time', '1 02:03:04.500000000'],
      ['string', '1 months 2 days'],
    ]);
  });

  it('writes and reads through prepared statements', () => {
    expect(found().prepared).to.deep.equal([['9007199254740993', "it's ?", '1.25', 'true', '2024-02-29']]);
  });

  it(`takes ${SETTING} from the URL`, () => {
    expect(found().described).to.deep.equal([['id'], ['price'], ['region']]);
  });

  it('rewinds a result', () => {
    expect(found().scrolled).to.deep.equal([4950, 4950]);
  });

  it('goes on after an error, a cancel and a timeout', () => {
    const { missing, canceled, timedOut, afterwards } = found();
    expect(missing.state).to.equal('42P01');
    expect(missing.message).to.include('[TABLE_OR_VIEW_NOT_FOUND]');
    expect(canceled.state, canceled.message).to.equal('01000');
    expect(timedOut.type, timedOut.message).to.equal('SQLTimeoutException');
    expect(afterwards).to.deep.equal([['3']]);
  });
}

describe('Hive JDBC', () => {
  let server: ClientServer;
  before(async () => (server = await startClientServer()));
  after(() => server.process.stop());

  for (const version of HIVE_JDBC_VERSIONS) {
    describe(version, () => {
      let findings: ByTransport<Findings>;
      before(async () => {
        const classPath = await installJars(`hive-jdbc-${version}`, hiveJdbcJars(version));
        const urls = TRANSPORTS.map((transport) => `${jdbcUrl(server, transport, 'shop')}?${SETTING}`);
        findings = await runJavaProbe('HiveJdbcProbe.java', classPath, urls);
      });
      for (const transport of TRANSPORTS)
        describe(transport, () => behavesAsDriver(version, () => findings[transport]));
    });
  }
});
