import { expect } from 'chai';
import { TLS_CERTIFICATE } from '../../engine/settings/definitions/server';
import { BOTH_TRANSPORTS, httpPortOf } from '../server/fixture';
import { ServerProcess } from '../support/server-process';
import { loopbackCertificate } from '../support/thrift-certificate';
import * as asked from './support/arrow-clients';
import { installPythonPackages } from './support/install';
import { runPythonProbe } from './support/probe';

interface Findings extends Record<string, unknown> {
  readonly manyRows: [number, string | null][];
}

/** Each column's Arrow type, and its value as Python prints it. */
const EVERY_TYPE: [string, unknown][] = [
  ['bool', true],
  ['int8', -128],
  ['int16', -32768],
  ['int32', 2147483647],
  ['int64', -9007199254740991],
  ['float', 1.5],
  ['double', 0.1],
  ['decimal128(3, 2)', '-1.25'],
  ['decimal128(7, 2)', '-12345.25'],
  ['decimal128(14, 2)', '-123456789012.25'],
  ['decimal128(22, 2)', '-12345678901234567890.25'],
  ['string', 'longer than twelve bytes: é😀'],
  ['binary', '00ff'],
  ['date32[day]', '1969-12-31'],
  ['timestamp[us, tz=UTC]', '2024-03-10 06:02:03.456789+00:00'],
  ['timestamp[us]', '2024-03-10 01:02:03.456000'],
  ['string', '1-2'],
  ['string', '1 02:03:04.500000000'],
  ['string', '1 months 2 days'],
  ['list<element: int32>', [1, null, 3]],
  ['map<string, list<element: string>>', [['k', ['v']]]],
  ['struct<a: int32, b: string>', { a: 1, b: 'x' }],
  ['string', '[1 00:00:00.000000000]'],
  ['null', null],
];

describe('databricks-sql-connector', () => {
  let server: ServerProcess;
  let found: Findings;
  before(async () => {
    const python = await installPythonPackages('databricks-python', asked.DATABRICKS_PYTHON);
    const { conf } = loopbackCertificate();
    server = await ServerProcess.start({ conf: { ...conf, ...BOTH_TRANSPORTS } });
    const address = [String(await httpPortOf(server)), conf[TLS_CERTIFICATE.key]];
    const args = [...address, asked.EVERY_TYPE_QUERY, asked.MANY_ROWS_QUERY, asked.AWKWARD_TEXT];
    found = await runPythonProbe('databricks_probe.py', python, args);
  });
  after(() => server?.stop());

  it('reads every type and its NULL', () => {
    expect(found.types).to.deep.equal(EVERY_TYPE.map(([type]) => type));
    expect(found.everyType).to.deep.equal([EVERY_TYPE.map(([, value]) => value), EVERY_TYPE.map(() => null)]);
  });

  it('reads several batches, or none', () => {
    expect(found.manyRows.map(([id, text]) => `${id}:${text}`)).to.deep.equal(asked.MANY_ROWS_ANSWER);
    expect(found.noRows).to.deep.equal([]);
  });

  it('keeps its connection through hundreds of large replies', () => expect(found.longResult).to.equal(600_000));

  it('keeps columns of the same name apart', () => expect(found.sameNames).to.deep.equal([[1.5, 'x']]));

  it('binds by position', () => {
    expect(found.positional).to.deep.equal([1, 2 ** 40, 0.1, true, null, '-1.50', '2024-02-29', [1, 2], [['k', 'v']]]);
  });

  it('binds by name, in INSERT too', () => expect(found.inserted).to.deep.equal([[7, asked.AWKWARD_TEXT]]));

  it('gets errors', () => {
    expect(found.error).to.include('TABLE_OR_VIEW_NOT_FOUND');
    expect(found.otherCatalog).to.include('CATALOG_NOT_FOUND');
  });

  it('reads a command and the metadata', () => {
    expect(found.command).to.deep.equal([['default', 'people', false]]);
    expect([found.tables, found.columns]).to.deep.equal([['people'], ['id', 'name']]);
  });

  it('runs a statement without direct results', () => expect(found.asynchronous).to.deep.equal([[42]]));

  it("stops at a cursor's row limit", () => expect(found.limited).to.deep.equal([[0], [1], [2]]));
});
