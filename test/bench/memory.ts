import { existsSync, readFileSync } from 'node:fs';

/** A process's resident memory now (`VmRSS`) or at its highest (`VmHWM`). Undefined where there is no /proc. */
export function memoryMb(pid: number | undefined, field: 'VmRSS' | 'VmHWM'): number | undefined {
  const path = `/proc/${pid}/status`;
  if (pid === undefined || !existsSync(path)) return undefined;
  const kilobytes = new RegExp(`${field}:\\s*(\\d+)`).exec(readFileSync(path, 'utf8'))?.[1];
  return kilobytes === undefined ? undefined : Number(kilobytes) / 1024;
}
