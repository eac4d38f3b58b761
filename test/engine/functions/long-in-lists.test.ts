import { expect } from 'chai';
import { TestEngine } from '../../support/test-engine';

function multiplesOfThree(count: number, spell: (value: number) => string = String): string {
  return Array.from({ length: count }, (_, index) => spell(3 * index)).join(', ');
}

describe('long IN lists', () => {
  let engine: TestEngine;
  before(async () => {
    engine = await TestEngine.open();
  });
  after(() => engine.close());

  async function countWhere(condition: string): Promise<number> {
    return Number((await engine.rows(`SELECT count(*) FROM range(30) WHERE ${condition}`))[0][0]);
  }

  for (const count of [499, 500, 50_000]) {
    it(`searches ${count} integers`, async () => {
      expect(await countWhere(`id IN (${multiplesOfThree(count)})`)).to.equal(10);
    });
  }

  it('searches decimals', async () => {
    expect(await countWhere(`id * 0.5 IN (${multiplesOfThree(600, (value) => `${value}.5`)})`)).to.equal(5);
  });

  it('searches strings, whatever characters they hold', async () => {
    const strings = multiplesOfThree(600, (value) => `'${value}'`);
    expect(await countWhere(`string(id) IN (${strings}, '', '1,2')`)).to.equal(10);
    expect(await countWhere(`string(id) IN (${strings}, '1\x1f2')`)).to.equal(10);
  });

  it('gives NULL for a value that a list with NULL lacks', async () => {
    expect(await countWhere(`(id IN (${multiplesOfThree(600)}, NULL)) IS NULL`)).to.equal(20);
  });

  it('works in the condition of an outer join', async () => {
    const condition = `a.id = b.id AND a.id + b.id IN (${multiplesOfThree(600)})`;
    const rows = await engine.rows(
      `SELECT count(*), count(b.id) FROM range(30) a LEFT JOIN range(30) b ON ${condition}`,
    );
    expect(rows[0].map(Number)).to.deep.equal([30, 10]);
  });
});
