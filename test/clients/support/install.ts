// Clients are not dependencies of the project. Each set of pinned packages goes into the user's cache on first use.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { USER_CACHE } from '../../support/folders';
import { runProgram } from './run-program';

/** Exact versions by package name. */
export type Pins = Readonly<Record<string, string>>;

const COPY_DEPENDENCIES = 'org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies';

/** The folder is named after its packages, so a changed pin installs afresh, as does an interrupted install. */
async function installOnce(
  name: string,
  packages: readonly string[],
  install: (folder: string) => Promise<unknown>,
): Promise<string> {
  const digest = createHash('sha256').update(packages.join(' ')).digest('hex').slice(0, 8);
  const folder = join(USER_CACHE, 'firesteel-clients', `${name}-${digest}`);
  const receipt = join(folder, 'installed.txt');
  if (existsSync(receipt)) return folder;
  console.error(`Installing ${name} into ${folder}`);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  await install(folder);
  writeFileSync(receipt, packages.join('\n'));
  return folder;
}

function dependencyElement(coordinates: string): string {
  const [group, artifact, version, classifier] = coordinates.split(':');
  return `<dependency>
    <groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>${version}</version>
    ${classifier ? `<classifier>${classifier}</classifier>` : ''}
    <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
  </dependency>`;
}

/**
 * Gives a class path of exactly these jars, each `group:artifact:version[:classifier]`. What they depend on is left
 * out, because a Hive driver's POM asks for most of Hadoop.
 */
export async function installJars(name: string, artifacts: readonly string[]): Promise<string> {
  const folder = await installOnce(name, artifacts, (cwd) => {
    const pom = `<project>
      <modelVersion>4.0.0</modelVersion><groupId>firesteel</groupId><artifactId>client</artifactId><version>1</version>
      <dependencies>${artifacts.map(dependencyElement).join('')}</dependencies>
    </project>`;
    writeFileSync(join(cwd, 'pom.xml'), pom);
    return runProgram('mvn', ['--batch-mode', '--quiet', COPY_DEPENDENCIES, '-DoutputDirectory=jars'], { cwd });
  });
  return join(folder, 'jars', '*');
}

/** Gives the `bin` folder of a virtual environment that has these packages. A name may carry extras: `a[b]`. */
export async function installPythonPackages(name: string, pins: Pins): Promise<string> {
  const requirements = Object.entries(pins).map((pin) => pin.join('=='));
  const folder = await installOnce(name, requirements, async (venv) => {
    await runProgram('python3', ['-m', 'venv', venv]);
    await runProgram(join(venv, 'bin/pip'), ['install', '--quiet', '--disable-pip-version-check', ...requirements]);
  });
  return join(folder, 'bin');
}

/** Gives the `node_modules` folder that has these packages. Their install scripts are not run. */
export async function installNodePackages(name: string, pins: Pins): Promise<string> {
  const specifiers = Object.entries(pins).map((pin) => pin.join('@'));
  const folder = await installOnce(name, specifiers, (cwd) => {
    const quiet = ['--no-audit', '--no-fund', '--no-update-notifier'];
    return runProgram('npm', ['install', '--prefix', cwd, '--ignore-scripts', ...quiet, ...specifiers], { cwd });
  });
  return join(folder, 'node_modules');
}
