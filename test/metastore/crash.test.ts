// A few cases. `npm run test:durability` kills every kind of write at every step.
import { expect } from 'chai';
import { startChild, withEngine } from './fixture';
import { checkKill, checkKilledRecovery, contentsAfterRestart, inCopy, killAt, WRITES } from './killed-writes';

describe('a write that is killed', function () {
  this.timeout(120_000);

  it('is undone before its intent is recorded', () => checkKill(WRITES.create, 'locked'));
  it('is finished after its first rename', () => checkKill(WRITES.merge, 'moved'));
  it('is finished although its recovery is killed too', () => checkKilledRecovery(WRITES.overwrite, ['moved']));

  it('is finished by a process that is already running, before it reads the table', () =>
    inCopy((directory) =>
      withEngine(directory, async ({ rows }) => {
        await killAt(directory, 'moved', WRITES.overwrite);
        expect(await rows('SELECT n FROM d.t ORDER BY n')).to.deep.equal([[4], [5]]);
      }),
    ));
});

describe('a write that another process overtakes', function () {
  this.timeout(120_000);

  const cases = [
    { write: WRITES.insert, after: [1, 2, 3, 4, 5, 6] },
    { write: WRITES.update, after: [1, 12, 13, 16] },
    { write: WRITES.replace, after: [11, 12, 13, 16] },
  ];
  for (const { write, after } of cases) {
    it(`is left alone by start-up, and keeps the other's row: ${write.sql}`, () =>
      inCopy(async (directory) => {
        const child = startChild(directory, 'SIGSTOP', 'synced', write.sql);
        try {
          await child.reached;
          await withEngine(directory, ({ rows }) => rows("INSERT INTO d.t VALUES (6, 'b')"));
        } finally {
          child.process.kill('SIGCONT');
        }
        expect(await child.ended).to.equal(0);
        expect(await contentsAfterRestart(directory, 't')).to.deep.equal(after);
      }));
  }
});
