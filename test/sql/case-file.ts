import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { PROJECT_ROOT } from '../support/folders';
import { isAnswerLine } from './answer-lines';

export const CASES_FOLDER = join(PROJECT_ROOT, 'test/sql/cases');

export interface Case {
  /** The comments and blank lines above the statement, then the statement, as written. */
  readonly source: readonly string[];
  /** Without its `;`. */
  readonly sql: string;
  readonly line: number;
  /** Empty until it is recorded. */
  answer: string[];
}

export interface CaseFile {
  readonly cases: readonly Case[];
  /** The comments after the last statement. */
  readonly ending: readonly string[];
}

/** Every file's path within the cases folder. */
export function caseFileNames(): string[] {
  const names = readdirSync(CASES_FOLDER, { recursive: true, encoding: 'utf8' });
  return names.filter((name) => name.endsWith('.sql')).sort();
}

export function parseCaseFile(text: string): CaseFile {
  const cases: Case[] = [];
  let above: string[] = [];
  let statement: string[] = [];
  const lines = text.trimEnd().split(/\r?\n/);
  for (const [index, line] of lines.entries()) {
    const isComment = /^\s*(--|$)/.test(line);
    if (isAnswerLine(line)) {
      if (statement.length > 0 || cases.length === 0)
        throw new Error(`Line ${index + 1} answers no finished statement.`);
      cases[cases.length - 1].answer.push(line);
    } else if (isComment) {
      (statement.length === 0 ? above : statement).push(line);
    } else if (/;\s*$/.test(line)) {
      const sql = [...statement, line].join('\n').replace(/;\s*$/, '');
      cases.push({ source: [...above, ...statement, line], sql, line: index + 1 - statement.length, answer: [] });
      [above, statement] = [[], []];
    } else if (/;\s*--[^']*$/.test(line)) {
      throw new Error(`Line ${index + 1} has a comment after its ";". Put the comment above the statement.`);
    } else {
      statement.push(line);
    }
  }
  if (statement.length > 0) throw new Error('The last statement does not end in ";".');
  if (cases.length === 0) throw new Error('The file has no statement.');
  return { cases, ending: above };
}

export function printCaseFile({ cases, ending }: CaseFile): string {
  return `${[...cases.flatMap(({ source, answer }) => [...source, ...answer]), ...ending].join('\n')}\n`;
}
