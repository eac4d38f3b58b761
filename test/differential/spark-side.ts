// Spark's answers are kept on disk, so that a second run with the same seed needs only Firesteel's.
import { appendFileSync, existsSync, mkdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { answerLines } from '../sql/answer-lines';
import { USER_CACHE } from '../support/folders';
import { startRealSpark } from '../support/peers';
import type { ServerProcess } from '../support/server-process';
import { ThriftClient } from '../support/thrift-client';

const CACHE = join(USER_CACHE, 'firesteel-differential', 'spark-4.1.jsonl');

/** One partition keeps Spark's time for a small statement down. */
const SETTINGS = [
  'spark.sql.session.timeZone=America/Los_Angeles',
  'spark.sql.shuffle.partitions=1',
  'spark.sql.adaptive.enabled=false',
  'spark.sql.leafNodeDefaultParallelism=1',
];

export interface Outcome {
  readonly lines: readonly string[];
  readonly message?: string;
}

/** A server, with one session in each ANSI mode. */
export class Side {
  private readonly sessions = new Map<boolean, Promise<ThriftClient>>();

  constructor(private readonly port: () => Promise<number>) {}

  async run(sql: string, ansi: boolean): Promise<Outcome> {
    if (!this.sessions.has(ansi)) this.sessions.set(ansi, this.open(ansi));
    const answer = await (await this.sessions.get(ansi)!).query(sql, { runAsync: false });
    return { lines: answerLines(answer), message: answer.message?.split('\n')[0].slice(-200) };
  }

  async close(): Promise<void> {
    for (const session of this.sessions.values()) await (await session).close();
  }

  private async open(ansi: boolean): Promise<ThriftClient> {
    const client = await ThriftClient.connect({ port: await this.port() });
    for (const setting of [...SETTINGS, `spark.sql.ansi.enabled=${ansi}`]) await client.rows(`SET ${setting}`);
    return client;
  }
}

/** Starts Spark only if an answer is missing and no port was given. */
export class SparkSide {
  private readonly known = new Map<string, Outcome>();
  private readonly side: Side;
  private started?: Promise<ServerProcess>;

  constructor(port: number | undefined) {
    this.side = new Side(async () => port ?? (await (this.started ??= startRealSpark())).port);
    mkdirSync(dirname(CACHE), { recursive: true });
    const lines = existsSync(CACHE) ? readFileSync(CACHE, 'utf8').split('\n').slice(0, -1) : [];
    for (const [key, outcome] of lines.map((line) => JSON.parse(line))) this.known.set(key, outcome);
  }

  async run(sql: string, ansi: boolean): Promise<Outcome> {
    const key = `${ansi} ${sql}`;
    const known = this.known.get(key);
    if (known) return known;
    const outcome = await this.side.run(sql, ansi);
    appendFileSync(CACHE, `${JSON.stringify([key, outcome])}\n`);
    return outcome;
  }

  async close(): Promise<void> {
    await this.side.close();
    await (await this.started)?.stop();
  }
}
