import { expect } from 'chai';
import { HISTOGRAM_BINS, HISTOGRAM_FRAME_VALUES, HISTOGRAM_VALUES } from '../../../engine/limits/aggregates';
import type { Limit } from '../../../engine/limits/limit';
import { TestEngine } from '../../support/test-engine';

/** Each statement gives 2, the number of bins that are filled. */
const STATEMENTS: readonly (readonly [Limit, (amount: number) => string])[] = [
  [HISTOGRAM_BINS, (bins) => `SELECT size(histogram_numeric(id, ${bins})) FROM range(2)`],
  [HISTOGRAM_VALUES, (rows) => `SELECT size(histogram_numeric(id % 2, 5)) FROM range(${rows})`],
  [
    HISTOGRAM_FRAME_VALUES,
    (rows) => `SELECT DISTINCT size(histogram_numeric(id % 2, 5) OVER ()) AS bins FROM range(${rows})`,
  ],
];

describe('the limits of histogram_numeric', () => {
  let engine: TestEngine;
  before(async () => (engine = await TestEngine.open()));
  after(() => engine?.close());

  for (const [{ name, maximum }, statement] of STATEMENTS) {
    it(`allows the most of ${name}`, async () => {
      expect((await engine.query(statement(maximum))).rows).to.deep.equal([[2]]);
    });

    it(`refuses one more than ${name}`, async () => {
      expect((await engine.query(statement(maximum + 1))).error).to.equal(`LIMIT_EXCEEDED.${name}`);
    });
  }
});
