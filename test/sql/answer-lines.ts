// An answer as the comment lines that follow its statement. README.md describes them.
import type { Answer, Cell } from '../support/answer';
import { sameRows } from '../support/same-rows';

const COLUMNS = '--= ';
const ROW = '--> ';
const ERROR = '--! ';
const SEPARATOR = ' | ';

export function isAnswerLine(line: string): boolean {
  return [COLUMNS, ROW, ERROR].some((mark) => line.startsWith(mark));
}

/** Bare where that can be read only one way, and otherwise a JSON string that never holds the separator. */
function quoteIfNeeded(text: string): string {
  if (!/^$|^NULL$|^["\s]|\s$|(^| )\|( |$)|[\p{Cc}\p{Zl}\p{Zp}]/u.test(text)) return text;
  return JSON.stringify(text).replace(/(?<= )\|(?= )/g, '\\u007c');
}

export function cellText(cell: Cell): string {
  if (cell === null) return 'NULL';
  if (typeof cell === 'string') return quoteIfNeeded(cell);
  if (Buffer.isBuffer(cell)) return `X'${cell.toString('hex').toUpperCase()}'`;
  return Object.is(cell, -0) ? '-0' : String(cell);
}

/** Spark gives a command that answers with nothing one column, `Result`, and no rows. */
function isEmptyResult({ columns, rows }: Answer): boolean {
  return rows.length === 0 && columns.length === 1 && columns[0].name === 'Result' && columns[0].type === 'string';
}

export function answerLines(answer: Answer): string[] {
  if (answer.error) return [ERROR + answer.error];
  if (isEmptyResult(answer)) return [`${COLUMNS}ok`];
  const columns = answer.columns.map(({ name, type }) => `${quoteIfNeeded(name)}: ${type}`);
  return [
    COLUMNS + (columns.join(SEPARATOR) || 'no columns'),
    ...answer.rows.map((row) => ROW + row.map(cellText).join(SEPARATOR)),
  ];
}

const QUOTED_OR_COMMENT = /\br'[^']*'|\br"[^"]*"|'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|`[^`]*`|--[^\n]*|\/\*.*?\*\//gis;

export function hasTopLevelOrderBy(sql: string): boolean {
  let depth = 0;
  for (const [token] of sql.replace(QUOTED_OR_COMMENT, ' ').matchAll(/[()]|\bORDER\s+BY\b/gi)) {
    if (token === '(') depth++;
    else if (token === ')') depth--;
    else if (depth === 0) return true;
  }
  return false;
}

/** Whether two answers to `sql` agree. */
export function sameAnswer(sql: string, recorded: readonly string[], actual: readonly string[]): boolean {
  if (recorded.length === 0 || recorded[0] !== actual[0]) return false;
  const columns = recorded[0].split(SEPARATOR);
  const rowsIn = (lines: readonly string[]) => lines.slice(1).map((line) => line.slice(ROW.length).split(SEPARATOR));
  return sameRows(rowsIn(recorded), rowsIn(actual), {
    ordered: hasTopLevelOrderBy(sql),
    isApproximate: (column) => /: (double|float)$/.test(columns[column]),
  });
}
