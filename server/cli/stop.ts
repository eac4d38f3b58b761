import { setTimeout as sleep } from 'node:timers/promises';
import yargs from 'yargs/yargs';
import type { Invocation } from './launch-options';
import { PidFile } from './pid-file';

/** After this the server is killed, which loses no committed write. */
const PATIENCE_MS = 20_000;
const POLL_MS = 20;

export async function stop({ args }: Invocation): Promise<void> {
  yargs(args)
    .scriptName('stop-thriftserver.sh')
    .usage('Usage: $0\n\nStops the server that was started in the current directory.')
    .alias('help', 'h')
    .version(false)
    .locale('en')
    .strict()
    .fail((message) => {
      throw new Error(`${message}. See --help.`);
    })
    .parseSync();
  const pidFile = new PidFile(process.cwd());
  const pid = await pidFile.runningPid();
  if (!pid) return console.log(`No server is running in ${process.cwd()}.`);
  for (const signal of ['SIGTERM', 'SIGKILL'] as const) {
    process.kill(pid, signal);
    if (await hasEnded(pid, pidFile)) return console.log(`Stopped the server, process ${pid}.`);
  }
  throw new Error(`The server, process ${pid}, does not stop.`);
}

async function hasEnded(pid: number, pidFile: PidFile): Promise<boolean> {
  for (let waited = 0; waited < PATIENCE_MS; waited += POLL_MS) {
    await sleep(POLL_MS);
    if ((await pidFile.runningPid()) !== pid) return true;
  }
  return false;
}
