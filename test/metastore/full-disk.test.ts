import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect } from 'chai';
import { scratchFolder } from '../support/folders';

/** Runs a command with little room in a folder, and names the error that a write then gets. */
function confinement(directory: string): { command: string[]; error: string } | undefined {
  const script = 'mount -t tmpfs -o size=3m tmpfs "$0" && exec "$@"';
  const choices = [
    { command: ['unshare', '--map-root-user', '--mount', 'sh', '-c', script, directory], error: 'DISK_FULL' },
    { command: ['sh', '-c', 'trap "" XFSZ; ulimit -f 4096 && exec "$@"', 'sh'], error: 'TASK_WRITE_FAILED' },
  ];
  return choices.find(({ command: [program, ...args] }) => spawnSync(program, [...args, 'true']).status === 0);
}

describe('a full disk', function () {
  this.timeout(120_000);

  it('fails each kind of write, changes nothing, and leaves room for the next', function () {
    const directory = scratchFolder();
    const {
      command: [program, ...args],
      error,
    } = confinement(directory) ?? this.skip();
    const large = 'SELECT id AS n, uuid() AS s FROM range(300000)';
    const tooLarge = [
      `INSERT INTO t ${large}`,
      `INSERT OVERWRITE t ${large}`,
      `CREATE TABLE u AS ${large}`,
      `CREATE OR REPLACE TABLE t AS ${large}`,
      `MERGE INTO t USING (${large}) s ON t.n = s.n WHEN MATCHED THEN DELETE WHEN NOT MATCHED THEN INSERT *`,
      `UPDATE t SET s = (SELECT concat_ws('', collect_list(s)) FROM (${large}))`,
      `INSERT OVERWRITE DIRECTORY 'out' USING csv ${large}`,
    ];
    const statements = ["CREATE TABLE t AS SELECT 1L AS n, 'a' AS s", ...tooLarge, "INSERT INTO t VALUES (2, 'b')"];
    const script = [join(__dirname, 'reporting-engine.js'), directory, ...statements, 'SELECT s FROM t ORDER BY n'];
    const { stdout, stderr } = spawnSync(program, [...args, process.execPath, ...script], { encoding: 'utf8' });
    expect(stdout, stderr).not.to.equal('');
    const { answers, paths } = JSON.parse(stdout) as { answers: unknown[]; paths: string[] };
    expect(answers).to.deep.equal([[], ...tooLarge.map(() => error), [], [['a'], ['b']]]);
    const left = paths
      .filter((path) => !path.startsWith('firesteel-catalog'))
      .map((path) => path.replace(/part-.*/, '*'));
    expect(left).to.deep.equal(['spark-warehouse', 'spark-warehouse/t', 'spark-warehouse/t/*', 'spark-warehouse/t/*']);
  });
});
