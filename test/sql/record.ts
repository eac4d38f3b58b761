// `npm run record`: takes the answers in case files from real Spark.
import { readFileSync, writeFileSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import yargs from 'yargs';
import { startRealSpark } from '../support/peers';
import { sameAnswer } from './answer-lines';
import { CASES_FOLDER, caseFileNames, parseCaseFile, printCaseFile } from './case-file';
import { CaseSession } from './case-session';

function filesAt(path: string): string[] {
  const wanted = relative(CASES_FOLDER, resolve(process.env.INIT_CWD ?? '.', path));
  const names = caseFileNames().filter((name) => wanted === '' || name === wanted || name.startsWith(wanted + sep));
  if (names.length === 0) throw new Error(`${path} is not a file or folder of cases under test/sql/cases.`);
  return names;
}

async function record(fileName: string, port: number): Promise<void> {
  const path = join(CASES_FOLDER, fileName);
  const text = readFileSync(path, 'utf8');
  const file = parseCaseFile(text);
  const session = await CaseSession.open(port, fileName);
  let changed = 0;
  try {
    for (const testCase of file.cases) {
      const { lines, message } = await session.run(testCase.sql);
      // An answer that still agrees is kept, so that row order and last digits make no noise in a diff.
      if (sameAnswer(testCase.sql, testCase.answer, lines)) continue;
      testCase.answer = lines;
      changed++;
      // A mistake in a case is recorded as faithfully as an intended error, so each new one is shown.
      if (message !== undefined) console.log(`  ${lines[0]}  ${testCase.sql.replace(/\s+/g, ' ').slice(0, 120)}`);
    }
  } finally {
    await session.close();
  }
  if (readFileSync(path, 'utf8') !== text) throw new Error('The file was edited meanwhile, and is left as it is.');
  writeFileSync(path, printCaseFile(file));
  console.log(`${fileName}: ${file.cases.length} statements, ${changed} answers new or changed`);
}

function report(error: Error, prefix = ''): void {
  console.error(prefix + error.message);
  process.exitCode = 1;
}

async function main(): Promise<void> {
  const options = yargs(process.argv.slice(2))
    .usage("npm run record -- [--port PORT] FILE_OR_FOLDER...\n\nWrites real Spark's answers into SQL case files.")
    .option('port', { type: 'number', describe: 'Use the Spark Thrift server that runs on this loopback port' })
    .demandCommand(1, 'Name a file or folder under test/sql/cases.')
    .strictOptions()
    .version(false)
    .parseSync();
  const fileNames = options._.map(String).flatMap(filesAt);
  const spark = options.port === undefined ? await startRealSpark() : undefined;
  try {
    for (const name of fileNames) {
      await record(name, options.port ?? spark!.port).catch((error) => report(error, `${name}: `));
    }
  } finally {
    await spark?.stop();
  }
}

main().catch(report);
