// A probe is a small program in test/clients/probes that uses a client and prints what it found as one line of JSON.
import { join } from 'node:path';
import { PROJECT_ROOT } from '../../support/folders';
import { runProgram, type ProgramOptions } from './run-program';

const PROBES = join(PROJECT_ROOT, 'test/clients/probes');
/** A probe is too brief to repay the optimizing compiler. */
const JVM_OPTIONS = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-Duser.timezone=UTC'];

/** Drivers log to stdout too, so the findings are the last line. */
function findingsIn<Findings>(stdout: string): Findings {
  return JSON.parse(stdout.trimEnd().split('\n').at(-1) ?? '') as Findings;
}

/** Runs a probe of one source file, which needs a JDK. */
export async function runJavaProbe<Findings>(
  file: string,
  classPath: string,
  args: readonly string[],
  jvmOptions: readonly string[] = [],
): Promise<Findings> {
  const launch = [...JVM_OPTIONS, ...jvmOptions, '-cp', classPath, join(PROBES, file)];
  return findingsIn(await runProgram('java', [...launch, ...args]));
}

export async function runPythonProbe<Findings>(
  file: string,
  binFolder: string,
  args: readonly string[],
  options?: ProgramOptions,
): Promise<Findings> {
  return findingsIn(await runProgram(join(binFolder, 'python'), ['-B', join(PROBES, file), ...args], options));
}
