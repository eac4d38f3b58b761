import { readFileSync } from 'node:fs';

/** Where the start time is in `/proc/PID/stat`, counting from the state. */
const START_TIME_FIELD = 19;

/** When a live process started, in a form that tells it from a later one with the same pid. Undefined if there is none. */
export async function processStart(pid: number): Promise<string | undefined> {
  try {
    const [state, start] = process.platform === 'linux' ? fromProc(pid) : await fromPs(pid);
    // A zombie has ended, and only waits for its parent to notice.
    return state.startsWith('Z') ? undefined : start;
  } catch {
    return undefined;
  }
}

function fromProc(pid: number): [state: string, start: string] {
  const stat = readFileSync(`/proc/${pid}/stat`, 'utf8');
  const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
  const boot = readFileSync('/proc/sys/kernel/random/boot_id', 'utf8').trim();
  return [fields[0], `${boot} ${fields[START_TIME_FIELD]}`];
}

async function fromPs(pid: number): Promise<[state: string, start: string]> {
  const { execFileSync } = await import('node:child_process');
  const env = { ...process.env, LC_ALL: 'C', TZ: 'UTC' };
  const line = execFileSync('ps', ['-o', 'state=', '-o', 'lstart=', '-p', String(pid)], { encoding: 'utf8', env });
  const [state, ...start] = line.trim().split(/\s+/);
  return [state, start.join(' ')];
}
