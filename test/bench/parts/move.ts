import type { Client, Part, Trial } from '../contracts';
import { elapsedMs, medianMs, medianOf } from '../timing';

const BULK_REPEATS = { warmUps: 1, runs: 3 };
const INSERT_REPEATS = { warmUps: 5, runs: 20 };

async function countRows(client: Client, table: string): Promise<number> {
  return Number((await client.query(`SELECT count(*) FROM ${table}`)).rows[0][0]);
}

function expectRows(actual: number, expected: number): void {
  if (actual !== expected) throw new Error(`${actual} rows arrived, of ${expected}.`);
}

async function sendMs({ client }: Trial): Promise<number> {
  const expected = await countRows(client, 'orders');
  return medianMs(BULK_REPEATS, async () => expectRows(await client.drain('SELECT * FROM orders'), expected));
}

async function copyMs({ client, engine }: Trial): Promise<number> {
  const expected = await countRows(client, 'lineitem');
  return medianOf(BULK_REPEATS, async (run) => {
    const copy = `lineitem_copy_${run}`;
    const ms = await elapsedMs(async () => {
      for (const sql of engine.copySql('lineitem', copy)) await client.query(sql);
    });
    expectRows(await countRows(client, copy), expected);
    return ms;
  });
}

async function insertMs({ client }: Trial): Promise<number> {
  await client.query('CREATE TABLE events (id INT, label STRING) USING parquet');
  const ms = await medianMs(INSERT_REPEATS, (run) =>
    client.query(`INSERT INTO events VALUES (${run}, 'event ${run}')`),
  );
  expectRows(await countRows(client, 'events'), INSERT_REPEATS.warmUps + INSERT_REPEATS.runs);
  return ms;
}

export const part: Part = async (trial) => {
  await trial.measure('Send orders', 'ms', () => sendMs(trial));
  await trial.measure('Copy lineitem to a new table', 'ms', () => copyMs(trial));
  // Plain DuckDB cannot insert into a table of Parquet files.
  if (trial.speaksSpark) await trial.measure('One-row INSERT', 'ms', () => insertMs(trial));
};
