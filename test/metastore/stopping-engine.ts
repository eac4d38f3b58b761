// A program: runs statements in a directory, and sends itself a signal at one step of the last one's commit.
// Usage: stopping-engine.js DIRECTORY SIGNAL STEP [SQL...]. Without statements, the step is one of start-up's recovery.
import { subscribe } from 'node:diagnostics_channel';
import { writeSync } from 'node:fs';
import { Engine } from '../../engine/engine';
import { COMMIT_CHANNEL } from '../../metastore/commit/steps';

async function main(): Promise<void> {
  const [directory, signal, step, ...statements] = process.argv.slice(2);
  let isArmed = statements.length === 0;
  subscribe(COMMIT_CHANNEL, (reached) => {
    if (!isArmed || reached !== step) return;
    isArmed = false;
    writeSync(1, 'reached\n');
    process.kill(process.pid, signal);
  });
  const engine = await Engine.open({ directory });
  const session = await engine.openSession({ user: 'tester' });
  for (const [index, statement] of statements.entries()) {
    isArmed = index === statements.length - 1;
    await session.execute(statement, { rendering: 'text' });
  }
  await engine.close();
}

void main();
