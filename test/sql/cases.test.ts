import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { AssertionError } from 'chai';
import { ServerProcess } from '../support/server-process';
import { sameAnswer } from './answer-lines';
import { CASES_FOLDER, caseFileNames, parseCaseFile, type Case } from './case-file';
import { CaseSession } from './case-session';

const TITLE_LENGTH = 100;

async function check(session: CaseSession, { sql, answer }: Case, fileName: string): Promise<void> {
  const { lines, message } = await session.run(sql);
  if (answer.length === 0) throw new Error(`No answer is recorded. Run: npm run record -- test/sql/cases/${fileName}`);
  if (sameAnswer(sql, answer, lines)) return;
  const report = ["The answer is not Spark's.", sql, message, await session.explain(sql)].filter(Boolean).join('\n\n');
  throw new AssertionError(report, { actual: lines.join('\n'), expected: answer.join('\n'), showDiff: true });
}

function describeFile(fileName: string, port: () => Promise<number>): void {
  let cases: readonly Case[];
  try {
    ({ cases } = parseCaseFile(readFileSync(join(CASES_FOLDER, fileName), 'utf8')));
  } catch (error) {
    it('is well formed', () => Promise.reject(error));
    return;
  }

  let session: CaseSession;
  let next = 0;
  before(async () => (session = await CaseSession.open(await port(), fileName)));
  after(() => session?.close());

  cases.forEach((testCase, index) => {
    it(`line ${testCase.line}: ${testCase.sql.replace(/\s+/g, ' ').slice(0, TITLE_LENGTH)}`, async () => {
      // A statement that --grep picks out still needs the ones before it.
      while (next < index) await session.run(cases[next++].sql);
      next++;
      await check(session, testCase, fileName);
    });
  });
}

describe('sql', () => {
  let server: ServerProcess | undefined;
  after(() => server?.stop());

  /** A crash fails the file that caused it, and the next file gets the server back. */
  async function port(): Promise<number> {
    if (process.env.SQL_CASES_PORT) return Number(process.env.SQL_CASES_PORT);
    server ??= await ServerProcess.start();
    if (!server.isRunning) await server.restart();
    return server.port;
  }

  for (const fileName of caseFileNames()) describe(fileName, () => describeFile(fileName, port));
});
