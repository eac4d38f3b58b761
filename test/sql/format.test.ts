import { expect } from 'chai';
import type { Cell } from '../support/answer';
import { answerLines, hasTopLevelOrderBy, sameAnswer } from './answer-lines';
import { parseCaseFile, printCaseFile } from './case-file';

const linesOf = (type: string, ...cells: Cell[]) =>
  answerLines({ columns: [{ name: 'v', type }], rows: cells.map((cell) => [cell]) });
const agree = (a: string[], b: string[], sql = 'SELECT v FROM t') => sameAnswer(sql, a, b);

describe('the format of SQL cases', () => {
  it('writes different values differently, each as one cell of one line', () => {
    const cells = [null, 'NULL', '"NULL"', '', ' ', 'a | b', 'a | | b', 'a |', '| a', '|', 'a\nb', 'a\\nb'];
    const rows = linesOf('string', ...cells).slice(1);
    expect(new Set(rows).size).to.equal(cells.length);
    for (const row of rows) expect(`${row} | next`.split(/ \| |\n/)).to.deep.equal([row, 'next']);
  });

  it('allows doubles one part in 10^9, and other types nothing', () => {
    expect(agree(linesOf('double', 1), linesOf('double', 1 + 5e-10))).to.equal(true);
    expect(agree(linesOf('double', 1), linesOf('double', 1 + 2e-9))).to.equal(false);
    expect(agree(linesOf('bigint', 10n ** 12n), linesOf('bigint', 10n ** 12n + 1n))).to.equal(false);
  });

  it('tells the special doubles apart', () => {
    const specials = [0, -0, NaN, Infinity, -Infinity, null];
    for (const a of specials) {
      for (const b of specials) expect(agree(linesOf('double', a), linesOf('double', b))).to.equal(Object.is(a, b));
    }
  });

  it('compares types and the number of each row', () => {
    expect(agree(linesOf('int', 1), linesOf('bigint', 1n))).to.equal(false);
    expect(agree(linesOf('int', 1, 1, 2), linesOf('int', 1, 2, 2))).to.equal(false);
    expect(agree(linesOf('int', 1), linesOf('int', 1, 1))).to.equal(false);
  });

  it('compares order only under a top-level ORDER BY', () => {
    const [up, down] = [linesOf('int', 1, 2), linesOf('int', 2, 1)];
    expect(agree(up, down)).to.equal(true);
    expect(agree(up, down, "SELECT v, '(' FROM t order\nby v")).to.equal(false);
    expect(hasTopLevelOrderBy("SELECT rank() OVER (ORDER BY v), 'ORDER BY' FROM t -- ORDER BY")).to.equal(false);
  });

  it('lets nothing agree with a missing answer', () => {
    expect(agree([], linesOf('int'))).to.equal(false);
  });

  it('prints a file as it was read', () => {
    const text = '-- Why;\nSELECT\n  -- inside;\n  1;\n--= 1: int\n--> 1\n\nSELECT x;\n-- The end\n';
    const file = parseCaseFile(text);
    expect(file.cases.map(({ line, answer }) => [line, answer.length])).to.deep.equal([
      [2, 2],
      [8, 0],
    ]);
    expect(printCaseFile(file)).to.equal(text);
  });

  it('refuses statements that would run together', () => {
    expect(() => parseCaseFile('SELECT 1; -- why\nSELECT 2;')).to.throw('comment after');
    expect(() => parseCaseFile('SELECT 1\n--= 1: int\nSELECT 2;')).to.throw('no finished statement');
    expect(() => parseCaseFile('SELECT 1;\nSELECT 2')).to.throw('does not end');
  });
});
