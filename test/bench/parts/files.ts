import { appendFileSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { removeScratchFolder, scratchFolder } from '../../support/folders';
import type { Client, Part, Trial } from '../contracts';
import { memoryMb } from '../memory';
import { elapsedMs, medianOf } from '../timing';

const FORMATS = ['csv', 'json', 'orc'];
const ROWS_AT_SCALE_ONE = 250_000;
const REPEATS = { warmUps: 1, runs: 3 };
const SAMPLE_EVERY_MS = 5;
const COLUMNS = 'id BIGINT, price DOUBLE, day DATE, city STRING, note STRING';
const VALUES = `id, id % 9973 / 8 AS price, date_add(DATE'2020-01-01', int(id % 1500)) AS day,
  concat('city ', id % 200) AS city, concat('note number ', id * 7919) AS note`;

function quoted(text: string): string {
  return `'${text.replace(/['\\]/g, '\\$&')}'`;
}

/** Rows that an engine wrote in one format, and copies of them that it has never seen. */
class Sample {
  private readonly folder = scratchFolder();
  private copies = 0;

  constructor(
    private readonly client: Client,
    private readonly format: string,
    private readonly rowCount: number,
  ) {}

  async write(): Promise<void> {
    const target = `DIRECTORY ${quoted(join(this.folder, 'written'))} USING ${this.format}`;
    await this.client.query(`INSERT OVERWRITE ${target} SELECT ${VALUES} FROM range(0, ${this.rowCount}, 1, 1)`);
  }

  /** Text is repeated within one file. ORC files cannot be joined, so there are more of them. */
  copy(times: number): string {
    const [from, to] = [join(this.folder, 'written'), join(this.folder, `copy${this.copies++}`)];
    mkdirSync(to);
    for (const name of readdirSync(from).filter((entry) => entry.startsWith('part-'))) {
      const bytes = readFileSync(join(from, name));
      for (let time = 0; time < times; time++)
        appendFileSync(join(to, this.format === 'orc' ? time + name : name), bytes);
    }
    return to;
  }

  /** Uses every column, and checks the count and the sum of the ids. */
  async read(path: string, times: number): Promise<void> {
    await this.client.query(
      `CREATE OR REPLACE TEMPORARY VIEW sample (${COLUMNS}) USING ${this.format} OPTIONS (path ${quoted(path)})`,
    );
    const { rows } = await this.client.query(
      'SELECT count(*), sum(id), sum(price), max(day), max(city), max(note) FROM sample',
    );
    const [count, sum] = rows[0].map(Number);
    if (count === times * this.rowCount && sum === (count * (this.rowCount - 1)) / 2) return;
    throw new Error(`${count} rows arrived, whose ids sum to ${sum}.`);
  }

  remove(): void {
    removeScratchFolder(this.folder);
  }
}

async function peakMb(pid: number | undefined, action: () => Promise<void>): Promise<number> {
  let peak = 0;
  const sample = (): void => void (peak = Math.max(peak, memoryMb(pid, 'VmRSS') ?? 0));
  const timer = setInterval(sample, SAMPLE_EVERY_MS);
  await action().finally(() => clearInterval(timer));
  sample();
  return peak;
}

async function measureFormat(trial: Trial, format: string): Promise<void> {
  const sample = new Sample(trial.client, format, Math.ceil(ROWS_AT_SCALE_ONE * trial.scale));
  const name = format.toUpperCase();
  await trial.measure(`Read a new ${name} file`, 'ms', async () => {
    await sample.write();
    return medianOf(REPEATS, () => {
      const path = sample.copy(1);
      return elapsedMs(() => sample.read(path, 1));
    });
  });
  for (const times of memoryMb(trial.engine.pid, 'VmRSS') === undefined ? [] : [1, 10]) {
    await trial.measure(`Peak memory, ${name} at ${times}x`, 'MB', () => {
      const path = sample.copy(times);
      return peakMb(trial.engine.pid, () => sample.read(path, times));
    });
  }
  sample.remove();
}

export const part: Part = async (trial) => {
  if (!trial.speaksSpark) return;
  for (const format of FORMATS) await measureFormat(trial, format);
};
