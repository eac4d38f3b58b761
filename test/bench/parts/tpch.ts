import type { Answer } from '../../support/answer';
import type { Part } from '../contracts';
import { checkAgainstSpark } from '../spark-answers';
import { medianMs } from '../timing';
import { tpchQueries } from '../tpch/queries';

const REPEATS = { warmUps: 1, runs: 3 };

export const part: Part = async (trial) => {
  const times: (number | undefined)[] = [];
  for (const { name, sql } of await tpchQueries(trial.scale)) {
    const time = await trial.measure(`TPC-H ${name}`, 'ms', async () => {
      let answer!: Answer;
      const ms = await medianMs(REPEATS, async () => (answer = await trial.client.query(sql)));
      checkAgainstSpark(trial, sql, answer);
      return ms;
    });
    times.push(time);
  }
  await trial.measure('TPC-H total', 'ms', () => {
    const measured = times.filter((time) => time !== undefined);
    if (measured.length < times.length) throw new Error(`${times.length - measured.length} queries failed.`);
    return measured.reduce((sum, time) => sum + time);
  });
};
