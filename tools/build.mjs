// Builds `dist/`. Types are checked by `npm run typecheck`, not here.
import { cpSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

const GENERATED = 'thrift-idl/generated';
/** Packages of many small files that every start needs. */
const INLINED = ['@duckdb/node-api'];

const common = {
  outdir: 'dist',
  outbase: '.',
  format: 'cjs',
  platform: 'node',
  target: 'node20',
  supported: { 'dynamic-import': false },
  logLevel: 'warning',
};

const sourcesIn = (...folders) =>
  folders
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, file)))
    .filter((file) => file.endsWith('.ts') && !file.endsWith('.d.ts'));

const { dependencies, optionalDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const external = Object.keys({ ...dependencies, ...optionalDependencies }).filter((name) => !INLINED.includes(name));

rmSync('dist', { recursive: true, force: true });
await Promise.all([
  // One output for each input, for the tests to import.
  build({ ...common, entryPoints: sourcesIn('server', 'engine', 'metastore', 'thrift-idl', 'test') }),
  // One file for each command, since loading hundreds of modules would take most of the start-up.
  build({ ...common, entryPoints: sourcesIn('bin'), bundle: true, external }),
]);
cpSync(GENERATED, join('dist', GENERATED), { recursive: true });
