import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

/** Tests run from `dist/test`, and their data stays beside their sources. */
export const PROJECT_ROOT = resolve(__dirname, '../../..');

export const USER_CACHE = process.env.XDG_CACHE_HOME || join(homedir(), '.cache');

const scratchFolders = new Set<string>();
process.on('exit', () => scratchFolders.forEach(removeScratchFolder));

/** A new, empty folder, which is removed at exit if not before. */
export function scratchFolder(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'firesteel-')));
  scratchFolders.add(folder);
  return folder;
}

export function removeScratchFolder(folder: string): void {
  if (scratchFolders.delete(folder)) rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
}
