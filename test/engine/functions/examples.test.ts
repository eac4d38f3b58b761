import { expect } from 'chai';
import { FAMILIES } from '../../../engine/functions/families';
import { listedFamilies } from '../../../engine/functions/listing';
import type { Answer, Cell } from '../../support/answer';
import { TestEngine } from '../../support/test-engine';

/** A double as Java prints it: with a fraction always, and with an exponent outside 10^-3 to 10^7. */
function doubleText(value: number): string {
  if (!Number.isFinite(value)) return String(value);
  if (Object.is(value, -0)) return '-0.0';
  const withFraction = (digits: string) => (digits.includes('.') ? digits : `${digits}.0`);
  if (value === 0 || (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e7)) return withFraction(String(value));
  const [digits, exponent] = value.toExponential().split('e');
  return `${withFraction(digits)}E${Number(exponent)}`;
}

function cellText(cell: Cell, type: string): string {
  if (cell === null) return 'NULL';
  return type === 'double' || type === 'float' ? doubleText(cell as number) : String(cell);
}

/** As beeline shows the values, with `, ` between columns and `; ` between rows. */
function answerText({ columns, rows }: Answer): string {
  return rows.map((row) => row.map((cell, index) => cellText(cell, columns[index].type)).join(', ')).join('; ');
}

describe('function examples', () => {
  let engine: TestEngine;
  before(async () => (engine = await TestEngine.open()));
  after(() => engine?.close());

  it('exist for every function that users can call', () => {
    const lacking = Object.values(FAMILIES)
      .flat()
      .filter(({ internal, examples }) => !internal && examples.length === 0);
    expect(lacking.map(({ name }) => name)).to.deep.equal([]);
  });

  for (const [family, definitions] of listedFamilies()) {
    describe(family, () => {
      for (const [sql, expected] of definitions.flatMap(({ examples }) => examples)) {
        it(sql, async () => {
          const answer = await engine.query(/^SELECT\b/i.test(sql) ? sql : `SELECT ${sql}`);
          expect(answer.error, answer.message).to.equal(undefined);
          expect(answerText(answer)).to.equal(expected);
        });
      }
    });
  }
});
