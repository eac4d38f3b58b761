import { resolve } from 'node:path';
import { messageOf, oneLine } from '../log';
import type { Invocation } from './launch-options';

/** Runs a command on this process's arguments. A failure is one line on standard error, and exit status 1. */
export function runCommand(command: (invocation: Invocation) => Promise<void>): void {
  // Commands are bundled into dist/bin.
  const home = resolve(__dirname, '../..');
  command({ args: process.argv.slice(2), environment: process.env, home }).catch((error) => {
    process.stderr.write(`firesteel: ${oneLine(messageOf(error))}\n`, () => process.exit(1));
  });
}
