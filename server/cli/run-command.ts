import { messageOf, oneLine } from '../log';

/** Runs a command on this process's arguments. A failure is one line on standard error, and exit status 1. */
export function runCommand(command: (args: readonly string[]) => Promise<void>): void {
  command(process.argv.slice(2)).catch((error) => {
    process.stderr.write(`firesteel: ${oneLine(messageOf(error))}\n`, () => process.exit(1));
  });
}
