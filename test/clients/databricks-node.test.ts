import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect } from 'chai';
import { BOTH_TRANSPORTS, ENDLESS_QUERY, httpPortOf } from '../server/fixture';
import { ServerProcess } from '../support/server-process';
import { loopbackCertificate } from '../support/thrift-certificate';
import * as asked from './support/arrow-clients';
import { installNodePackages } from './support/install';

type Row = Record<string, unknown>;

// The little of the driver that is used here. It is not a dependency, so its own types are out of reach.
interface Closable {
  close(): Promise<unknown>;
}
interface Operation extends Closable {
  cancel(): Promise<{ isSuccess: boolean }>;
  fetchAll(options?: object): Promise<Row[]>;
}
type Session = Closable & {
  executeStatement(statement: string, options?: object): Promise<Operation>;
  getColumns(filter: object): Promise<Operation>;
};
interface Client extends Closable {
  connect(options: object): Promise<unknown>;
  openSession(options: object): Promise<Session>;
}
interface Driver {
  DBSQLClient: new (options: object) => Client;
  DBSQLParameter: new (parameter: { type: string; value: unknown }) => object;
}

const EVERY_TYPE = [
  ...[true, -128, -32768, 2147483647, -9007199254740991, 1.5, 0.1],
  ...[-1.25, -12345.25, -123456789012.25, Number('-1234567890123456789025') / 100],
  ...['longer than twelve bytes: é😀', Buffer.of(0, 255), new Date('1969-12-31')],
  ...[new Date('2024-03-10T06:02:03.456Z'), new Date('2024-03-10T01:02:03.456Z')],
  ...['1-2', '1 02:03:04.500000000', '1 months 2 days'],
  ...[[1, null, 3], { k: ['v'] }, { a: 1, b: 'x' }, '[1 00:00:00.000000000]', null],
];

async function rowsOf(started: Promise<Operation>, options?: object): Promise<Row[]> {
  const operation = await started;
  return operation.fetchAll(options).finally(() => operation.close());
}

describe('@databricks/sql', () => {
  let server: ServerProcess;
  let driver: Driver;
  let client: Client;
  let session: Session;
  const query = (statement: string, options?: object) => rowsOf(session.executeStatement(statement, options), options);

  before(async () => {
    const modules = await installNodePackages('databricks-node', asked.DATABRICKS_NODE);
    driver = createRequire(join(modules, 'index.js'))('@databricks/sql') as Driver;
    const { certificate, conf } = loopbackCertificate();
    server = await ServerProcess.start({ conf: { ...conf, ...BOTH_TRANSPORTS } });
    client = new driver.DBSQLClient({ logger: { log() {} } });
    const address = { host: '127.0.0.1', port: await httpPortOf(server), path: '/cliservice' };
    await client.connect({ ...address, token: 'unused', customCaCert: certificate, telemetryEnabled: false });
    const configuration = { 'spark.sql.session.timeZone': 'America/New_York' };
    session = await client.openSession({ initialSchema: 'default', configuration });
    await query('CREATE TABLE people (id INT, name VARCHAR(40)) USING parquet');
  });
  after(async () => {
    await client?.close();
    await server?.stop();
  });

  it('reads every type and its NULL', async () => {
    const rows = await query(asked.EVERY_TYPE_QUERY);
    expect(rows.map(Object.values)).to.deep.equal([EVERY_TYPE, EVERY_TYPE.map(() => null)]);
  });

  for (const [name, maxRows] of [
    ['with', 1001],
    ['without', null],
  ] as const) {
    it(`reads several batches, or none, ${name} direct results`, async () => {
      const rows = await rowsOf(session.executeStatement(asked.MANY_ROWS_QUERY, { maxRows }), { maxRows: 1001 });
      expect(rows.map(({ id, text }) => `${id}:${text}`)).to.deep.equal(asked.MANY_ROWS_ANSWER);
      expect(await rowsOf(session.executeStatement('SELECT id FROM range(0)', { maxRows }))).to.deep.equal([]);
    });
  }

  it('binds by position', async () => {
    const typed = (type: string, value: string) => new driver.DBSQLParameter({ type, value });
    const values = [1, 0.5, false, null, new Date('2024-02-29T12:00:00.123Z')];
    const ordinalParameters = [...values, typed('DECIMAL', '-1.25'), typed('INTERVAL MONTH', '14')];
    const [row] = await query(`SELECT ${ordinalParameters.map((_, i) => `? AS c${i}`)}`, { ordinalParameters });
    expect(Object.values(row)).to.deep.equal([...values, -1.25, '1-2']);
  });

  it('binds by name, in INSERT too', async () => {
    const namedParameters = { id: 7, name: asked.AWKWARD_TEXT };
    await query('INSERT INTO people VALUES (:id, :name)', { namedParameters });
    expect(await query('SELECT * FROM people WHERE name = :name', { namedParameters })).to.deep.equal([
      namedParameters,
    ]);
  });

  it('gets the handle of a statement that is still running, and cancels it', async () => {
    const operation = await session.executeStatement(ENDLESS_QUERY);
    expect((await operation.cancel()).isSuccess).to.equal(true);
  });

  it('gets an error', async () => {
    const error: unknown = await query('SELECT * FROM missing').catch((thrown: unknown) => thrown);
    expect(error).to.have.property('message').that.includes('TABLE_OR_VIEW_NOT_FOUND');
  });

  it('reads a command and the metadata', async () => {
    expect(await query('SHOW TABLES')).to.deep.equal([
      { namespace: 'default', tableName: 'people', isTemporary: false },
    ]);
    const columns = await rowsOf(session.getColumns({ tableName: 'people' }));
    expect(columns.map((column) => column.COLUMN_NAME)).to.deep.equal(['id', 'name']);
  });
});
