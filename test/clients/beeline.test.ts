import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { runBeeline, type BeelineRun } from '../support/peers';
import type { ServerProcess } from '../support/server-process';
import { HTTP_URL_OPTIONS, startClientServer } from './support/client-server';

const PEOPLE = [{ name: 'Ann', age: 31 }, { name: 'Bo' }, { name: 'Cy', age: 19 }];

describe("Spark's beeline", () => {
  let server: ServerProcess;
  let httpPort: number;
  before(async () => {
    const started = await startClientServer();
    [server, httpPort] = [started.process, started.ports.http];
  });
  after(() => server.stop());

  function beeline(...commands: string[]): Promise<BeelineRun> {
    return runBeeline(server.port, [
      '--outputformat=csv2',
      '--silent=true',
      ...commands.flatMap((command) => ['-e', command]),
    ]);
  }

  it('builds a table from a JSON file, queries it, and finds it after a restart', async () => {
    const path = join(server.directory, 'people.json');
    writeFileSync(path, PEOPLE.map((person) => JSON.stringify(person)).join('\n'));
    const built = await beeline(
      `CREATE TEMPORARY VIEW source USING json OPTIONS (path '${path}')`,
      'CREATE TABLE people USING parquet AS SELECT name, age FROM source',
      'SELECT name, age FROM people ORDER BY name',
    );
    expect(built.stdout, built.stderr).to.include('name,age\nAnn,31\nBo,NULL\nCy,19\n');

    await server.restart();
    const found = await beeline('!tables', 'SELECT sum(age) AS years FROM people');
    expect(found.stdout, found.stderr)
      .to.include(',default,people,TABLE,')
      .and.include('years\n50\n')
      .and.not.include('source');
  });

  it('queries, lists tables and shows an error over HTTP', async () => {
    const commands = ['SELECT * FROM totals ORDER BY region', '!tables', 'SELECT * FROM nowhere'];
    const args = ['--outputformat=csv2', ...commands.flatMap((command) => ['-e', command])];
    const { stdout, stderr } = await runBeeline(httpPort, args, `/shop${HTTP_URL_OPTIONS}`);
    expect(stdout, stderr).to.include('region,total\nnorth,9.50\nsouth,20.00\n').and.include(',shop,totals,VIEW,');
    expect(stderr).to.include('Connected to: Spark SQL').and.include('state=42P01');
  });

  it('shows the class and state of an error', async () => {
    const { succeeded, stderr } = await beeline('SELECT * FROM nowhere');
    expect(succeeded).to.equal(false);
    expect(stderr).to.include('[TABLE_OR_VIEW_NOT_FOUND]').and.include('state=42P01');
  });
});
