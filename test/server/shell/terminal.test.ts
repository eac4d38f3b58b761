import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { expect } from 'chai';
import { PROJECT_ROOT, scratchFolder } from '../../support/folders';
import { ENDLESS_QUERY } from '../fixture';

const UP = '\x1b[A';

describe('spark-sql at a terminal', () => {
  before(function () {
    // Node cannot make a terminal, and other systems' `script` takes other options.
    if (!spawnSync('script', ['--version'], { encoding: 'utf8' }).stdout?.includes('util-linux')) this.skip();
  });

  it('edits an earlier line, recalls it, shows progress, and outlives a canceled query', async () => {
    const cwd = scratchFolder();
    const env = {
      ...process.env,
      SHELL: '/bin/sh',
      FIRESTEEL_HISTORY: '',
      SPARK_SQL: join(PROJECT_ROOT, 'bin/spark-sql'),
    };
    const child = spawn('script', ['-qec', 'exec "$SPARK_SQL"', '/dev/null'], { cwd, env, timeout: 30_000 });
    let screen = '';
    child.stdout.setEncoding('utf8').on('data', (text: string) => (screen += text));
    const typeUntil = async (keys: string, awaited: string): Promise<void> => {
      screen = '';
      child.stdin.write(keys);
      while (!screen.includes(awaited)) await once(child.stdout, 'data');
    };
    await typeUntil('', 'spark-sql (default)> ');
    await typeUntil(`sel\t 4\r+ 2 AS n;${UP}0\r`, '| 42 |');
    await typeUntil(`${ENDLESS_QUERY};\r`, 'Ctrl-C cancels');
    await typeUntil('\x03', 'QUERY_CANCELED');
    await typeUntil(`${UP}${UP}\r`, '| 42 |');
    child.stdin.write('\x04');
    expect(await once(child, 'exit')).to.deep.equal([0, null]);
  });
});
