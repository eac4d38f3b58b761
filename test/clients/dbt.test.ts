import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { PROJECT_ROOT, scratchFolder } from '../support/folders';
import { ServerProcess } from '../support/server-process';
import type { ThriftClient } from '../support/thrift-client';
import { installPythonPackages } from './support/install';
import { runPythonProbe } from './support/probe';
import { DBT } from './support/versions';

interface Outcome {
  readonly succeeded: boolean;
  readonly statuses: Record<string, string>;
  readonly messages: readonly string[];
}

interface CatalogNode {
  readonly metadata: { type: string };
  readonly columns: Record<string, { type: string }>;
}

const COMMANDS = ['debug', 'seed', 'run', 'run --vars "week: 2"', 'test', 'docs generate'];
/** dbt looks for a newer release only under `--version`, which is never run. */
const OFFLINE = { DO_NOT_TRACK: '1', DBT_SEND_ANONYMOUS_USAGE_STATS: 'false', DBT_VERSION_CHECK: 'false' };

describe('dbt-spark', () => {
  const project = scratchFolder();
  let server: ServerProcess;
  let client: ThriftClient;
  let outcomes: Outcome[];

  before(async () => {
    server = await ServerProcess.start();
    client = await server.connect();
    cpSync(join(PROJECT_ROOT, 'test/clients/dbt-project'), project, { recursive: true });
    const options = { cwd: project, env: { ...OFFLINE, FIRESTEEL_PORT: String(server.port) } };
    outcomes = await runPythonProbe('dbt_probe.py', await installPythonPackages('dbt', DBT), COMMANDS, options);
  });
  after(async () => {
    await client.close();
    await server.stop();
  });

  COMMANDS.forEach((command, index) => {
    it(`succeeds in ${command}`, () => {
      expect(outcomes[index].succeeded, outcomes[index].messages.join('\n')).to.equal(true);
    });
  });

  it('rebuilds the view and the table', async () => {
    expect(await client.rows('SELECT * FROM orchard.by_fruit ORDER BY fruit')).to.deep.equal([
      ['apple', 12.75],
      ["d'Anjou, red", null],
      ['pear', 4],
    ]);
  });

  it('appends only the new rows', async () => {
    expect(await client.rows('SELECT * FROM orchard.ledger ORDER BY id')).to.deep.equal([
      [1n, '2024-09-02', true, 1],
      [2n, '2024-09-03', false, 1],
      [3n, '2024-09-10', true, 2],
      [4n, '2024-09-11', true, 2],
    ]);
  });

  it('overwrites only the partition that has new rows', async () => {
    expect(await client.rows('SELECT * FROM orchard.by_ripeness ORDER BY state')).to.deep.equal([
      [1n, 1, 'green'],
      [2n, 2, 'ripe'],
    ]);
  });

  it('passes three data tests, and finds the NULL', () => {
    const { statuses } = outcomes[COMMANDS.indexOf('test')];
    expect(Object.values(statuses).sort()).to.deep.equal(['pass', 'pass', 'pass', 'warn']);
    expect(statuses.not_null_by_fruit_kilos).to.equal('warn');
  });

  it('documents each relation and its columns', () => {
    const catalog = readFileSync(join(project, 'target/catalog.json'), 'utf8');
    const { nodes } = JSON.parse(catalog) as { nodes: Record<string, CatalogNode> };
    expect(Object.keys(nodes)).to.have.length(5);
    expect(nodes['model.orchard.picked'].metadata.type).to.equal('view');
    const { metadata, columns } = nodes['model.orchard.by_fruit'];
    expect([metadata.type, columns.fruit.type, columns.kilos.type]).to.deep.equal(['table', 'string', 'double']);
  });
});
