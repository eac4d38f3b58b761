import { expect } from 'chai';
import { WITHOUT_EFFECT } from '../../engine/settings/without-effect';
import { startClientServer, TRANSPORTS, type ClientServer } from './support/client-server';
import { installPythonPackages } from './support/install';
import { runPythonProbe } from './support/probe';
import { PYTHON_CLIENTS } from './support/versions';

type Findings = Record<string, unknown>;

const [IGNORED_KEY] = WITHOUT_EFFECT.keys();

/** Python's `repr` of each value. The clients differ only in whether they parse a date and decode an array. */
function kinds(date: string, array: string): string[][] {
  const values = [
    ...['True', '-128', '32767', '-2147483648', '9007199254740993', '0.1', '1.5e+300'],
    ...["Decimal('12345678901234567890.125')", "'é😀'", "b'\\x00\\xff'", date],
    ...['datetime.datetime(2024, 2, 29, 1, 2, 3, 456789)', array, `'{"k":1}'`, `'{"a":1,"b":"x"}'`],
  ];
  return [
    ['0', ...values],
    ['1', ...values.map(() => 'None')],
  ];
}

describe('Python clients', () => {
  let server: ClientServer;
  before(async () => (server = await startClientServer()));
  after(() => server.process.stop());

  async function probe(file: string, ...args: string[]): Promise<Record<string, Findings>> {
    const ports = TRANSPORTS.map((transport) => String(server.ports[transport]));
    return runPythonProbe(file, await installPythonPackages('python-clients', PYTHON_CLIENTS), [...ports, ...args]);
  }

  describe('PyHive', () => {
    let found: Record<string, Findings>;
    before(async () => (found = await probe('pyhive_probe.py', `${IGNORED_KEY}=other`)));

    for (const transport of TRANSPORTS) {
      it(`reads every type, bound values and many rows (${transport})`, () => {
        expect(found[transport].kinds).to.deep.equal(kinds("'2024-02-29'", "'[1,null]'"));
        expect(found[transport]).to.deep.include({ bound: [["it's\n\\", 7]], manyRows: 2500 });
      });

      it(`sees an error, a cancel and the log (${transport})`, () => {
        expect(found[transport]).to.include({ missing: '42P01', canceled: 'CANCELED_STATE' });
        expect(String(found[transport].logs)).to.include(IGNORED_KEY);
      });

      it(`reflects through SQLAlchemy (${transport})`, () => {
        expect(found[transport]).to.deep.include({
          schemas: ['default', 'shop'],
          columns: [
            ['id', 'Integer'],
            ['price', 'HiveDecimal'],
            ['region', 'String'],
          ],
          selected: [2, 3],
        });
      });

      it(`finds the names of tables only with firesteel.showTables.namesOnly (${transport})`, () => {
        expect(found[transport]).to.deep.include({
          tables: ['kinds', 'orders', 'totals'],
          tablesByDefault: ['shop', 'shop', 'shop'],
        });
      });

      it(`fills pandas frames (${transport})`, () => {
        expect(found[transport]).to.deep.include({
          frame: { region: ['north', 'south'], total: [9.5, 20] },
          readSqlTable: ['north', 'south', 'south'],
          readSqlText: { id: [1, 2, 3] },
        });
      });
    }
  });

  describe('impyla', () => {
    let found: Record<string, Findings>;
    before(async () => (found = await probe('impyla_probe.py')));

    for (const transport of [...TRANSPORTS, 'binary without SASL']) {
      it(`reads every type, bound values and many rows (${transport})`, () => {
        expect(found[transport].kinds).to.deep.equal(kinds('datetime.date(2024, 2, 29)', "b'[1,null]'"));
        expect(found[transport]).to.deep.include({ bound: [["it's", 7]], manyRows: 25000, frame: { id: [1, 2, 3] } });
      });

      it(`sees an error and a cancel (${transport})`, () => {
        expect(found[transport].missing).to.include('[TABLE_OR_VIEW_NOT_FOUND]');
        expect(found[transport].canceled).to.equal('CANCELED_STATE');
      });

      it(`reads metadata (${transport})`, () => {
        expect(found[transport]).to.deep.include({
          tables: ['kinds', 'orders', 'totals'],
          columns: [
            ['id', 'INT'],
            ['price', 'DECIMAL(9,2)'],
            ['region', 'STRING'],
          ],
          exists: [true, true, false],
        });
      });
    }
  });
});
