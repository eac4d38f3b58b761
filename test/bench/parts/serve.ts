import type { Client, Part, Trial } from '../contracts';
import { checkAgainstSpark } from '../spark-answers';
import { elapsedMs, medianMs, medianOf } from '../timing';

const REPEATS = { warmUps: 10, runs: 30 };
const CLIENTS = 16;
const QUERIES_PER_CLIENT = 20;

/** A join, an aggregate and a sort on small tables. The filter differs from one run to the next. */
function dashboardSql(run: number): string {
  return `SELECT r_name, count(*) AS suppliers, sum(s_acctbal) AS balance
    FROM supplier JOIN nation ON s_nationkey = n_nationkey JOIN region ON n_regionkey = r_regionkey
    WHERE s_acctbal > ${run} GROUP BY r_name ORDER BY balance DESC LIMIT 5`;
}

async function connectMs({ engine }: Trial): Promise<number> {
  let client!: Client;
  const ms = await elapsedMs(async () => (client = await engine.connect()));
  await client.close();
  return ms;
}

async function crowdMs({ engine }: Trial): Promise<number> {
  const clients: Client[] = [];
  const work = async (client: Client, index: number) => {
    for (let run = 0; run < QUERIES_PER_CLIENT; run++)
      await client.query(dashboardSql(index * QUERIES_PER_CLIENT + run));
  };
  try {
    while (clients.length < CLIENTS) clients.push(await engine.connect());
    return await elapsedMs(() => Promise.all(clients.map(work)));
  } finally {
    await Promise.all(clients.map((client) => client.close()));
  }
}

export const part: Part = async (trial) => {
  const { engine, client, firstAnswer, measure } = trial;
  if (engine.pid !== undefined) {
    const { ms, memoryMb } = firstAnswer;
    await measure('Start to first answer', 'ms', () => ms);
    if (memoryMb !== undefined) await measure('Memory after the first answer', 'MB', () => memoryMb);
    await measure('Connect', 'ms', () => medianOf(REPEATS, () => connectMs(trial)));
  }
  await measure('SELECT 1', 'ms', () => medianMs(REPEATS, () => client.query('SELECT 1')));
  await measure('Dashboard query', 'ms', async () => {
    checkAgainstSpark(trial, dashboardSql(0), await client.query(dashboardSql(0)));
    return medianMs(REPEATS, (run) => client.query(dashboardSql(run)));
  });
  await measure(`${CLIENTS * QUERIES_PER_CLIENT} of those from ${CLIENTS} clients`, 'ms', () => crowdMs(trial));
};
