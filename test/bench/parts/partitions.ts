import type { Client, Part } from '../contracts';
import { medianMs } from '../timing';

const REPEATS = { warmUps: 20, runs: 40 };
const [FEW, MANY] = [10, 10_000];

/** Only the ten partitions that are read hold files. The rest weigh on the catalog alone. */
async function onePartitionMs(client: Client, count: number): Promise<number> {
  const table = `partitions_${count}`;
  await client.query(
    `CREATE TABLE ${table} USING parquet PARTITIONED BY (p) AS SELECT id AS n, CAST(id AS INT) AS p FROM range(${FEW})`,
  );
  const specs = Array.from({ length: count }, (_, value) => `PARTITION (p = ${value})`);
  await client.query(`ALTER TABLE ${table} ADD IF NOT EXISTS ${specs.join(' ')}`);
  return medianMs(REPEATS, async (run) => {
    const value = Math.abs(run) % FEW;
    const { rows } = await client.query(`SELECT n FROM ${table} WHERE p = ${value}`);
    if (rows.length !== 1 || Number(rows[0][0]) !== value) throw new Error(`Partition ${value} gave the wrong rows.`);
  });
}

export const part: Part = async (trial) => {
  // The ratio that matters is between Firesteel's own two figures, and Spark takes many minutes to add the partitions.
  if (trial.engineName !== 'firesteel') return;
  for (const count of [FEW, MANY]) {
    await trial.measure(`One partition of ${count.toLocaleString('en-US')}`, 'ms', () =>
      onePartitionMs(trial.client, count),
    );
  }
};
