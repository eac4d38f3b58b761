import { execFile } from 'node:child_process';

export interface ProgramOptions {
  readonly cwd?: string;
  /** Added to this process's environment. */
  readonly env?: Readonly<Record<string, string>>;
}

const TIMEOUT_MS = 540_000;
const MOST_OUTPUT_BYTES = 2 ** 28;
const SHOWN_OUTPUT_CHARS = 6000;

/** Gives what the program wrote to stdout. If it fails, the error has the end of its output. */
export function runProgram(program: string, args: readonly string[], options: ProgramOptions = {}): Promise<string> {
  const env = { ...process.env, LC_ALL: 'C.UTF-8', ...options.env };
  const settings = { cwd: options.cwd, env, timeout: TIMEOUT_MS, maxBuffer: MOST_OUTPUT_BYTES };
  return new Promise((resolve, reject) => {
    const child = execFile(program, args, settings, (error, stdout, stderr) => {
      if (!error) return resolve(stdout);
      const output = [stdout, stderr].map((text) => text.slice(-SHOWN_OUTPUT_CHARS)).join('\n');
      reject(new Error(`${program} ended with ${error.signal ?? error.code}:\n${output}`));
    });
    child.stdin?.end();
  });
}
