// Compiles every source and test file to `dist/`, one output per input. Types are checked by `npm run typecheck`.
import { cpSync, existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

const FOLDERS = ['bin', 'server', 'engine', 'metastore', 'thrift-idl', 'test'];
const GENERATED = 'thrift-idl/generated';

const entryPoints = FOLDERS.filter((folder) => existsSync(folder))
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, file)))
  .filter((file) => file.endsWith('.ts') && !file.endsWith('.d.ts'));

rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints,
  outdir: 'dist',
  outbase: '.',
  format: 'cjs',
  platform: 'node',
  target: 'node20',
  supported: { 'dynamic-import': false },
  logLevel: 'warning',
});
if (existsSync(GENERATED)) cpSync(GENERATED, join('dist', GENERATED), { recursive: true });
