// `npm run test:differential`: sends seeded random statements to Firesteel and to real Spark, and compares.
import yargs from 'yargs';
import { answerLines, sameAnswer } from '../sql/answer-lines';
import type { Answer } from '../support/answer';
import { startRealSpark } from '../support/peers';
import { ServerProcess } from '../support/server-process';
import { ThriftClient } from '../support/thrift-client';
import { expressionStatement } from './expressions';
import { CALLABLE, functionStatement } from './function-calls';
import { queryStatement } from './queries';
import { Random } from './random';

const VERDICTS = ['same', 'same error', 'names', 'class', 'refused', 'accepted', 'wrong'] as const;
type Verdict = (typeof VERDICTS)[number];

/** Functions are taken in turn, so that a run of a few hundred statements calls each one. */
const GENERATORS: Record<string, (random: Random, index: number) => string> = {
  language: (random) => (random.chance(0.65) ? expressionStatement(random) : queryStatement(random)),
  functions: (random, index) => functionStatement(random, CALLABLE[index % CALLABLE.length]),
};

function judge(sql: string, spark: Answer, ours: Answer): Verdict {
  if (spark.error)
    return !ours.error ? 'accepted' : [ours.error, 'INVALID_REQUEST'].includes(spark.error) ? 'same error' : 'class';
  if (ours.error) return 'refused';
  if (sameAnswer(sql, answerLines(spark), answerLines(ours))) return 'same';
  const unnamed = (answer: Answer) =>
    answerLines({ ...answer, columns: answer.columns.map(({ type }) => ({ name: '_', type })) });
  return sameAnswer(sql, unnamed(spark), unnamed(ours)) ? 'names' : 'wrong';
}

/** One session in each ANSI mode. */
async function sessionsOn(port: number): Promise<ThriftClient[]> {
  const open = async (ansi: boolean) => {
    const client = await ThriftClient.connect({ port });
    await client.rows(`SET spark.sql.ansi.enabled=${ansi}`);
    await client.rows('SET spark.sql.session.timeZone=America/Los_Angeles');
    await client.rows('SET spark.sql.shuffle.partitions=1');
    await client.rows('SET spark.sql.adaptive.enabled=false');
    await client.rows('SET spark.sql.leafNodeDefaultParallelism=1');
    return client;
  };
  return [await open(true), await open(false)];
}

function parseOptions() {
  return yargs(process.argv.slice(2))
    .option('parts', { type: 'string', default: 'language,functions', describe: Object.keys(GENERATORS).join(', ') })
    .option('count', { type: 'number', describe: 'Statements for each part (2,000 of language, 5,000 of functions)' })
    .option('seed', { type: 'number', default: 1 })
    .option('match', { type: 'string', default: '', describe: 'Run only the statements that match this pattern' })
    .option('show', { type: 'string', default: 'wrong', describe: `Verdicts to print: ${VERDICTS.join(', ')}` })
    .option('port', { type: 'number', describe: 'Use the Spark Thrift server that runs on this loopback port' })
    .strict()
    .version(false)
    .parseSync();
}

function describe(answer: Answer): string {
  return answer.error
    ? `${answer.error}: ${answer.message?.split('\n')[0].slice(-200)}`
    : answerLines(answer).join(' ');
}

async function runPart(
  part: string,
  options: ReturnType<typeof parseOptions>,
  sessions: ThriftClient[][],
): Promise<void> {
  const counts = new Map<Verdict, number>(VERDICTS.map((verdict) => [verdict, 0]));
  for (let index = 0; index < (options.count ?? (part === 'language' ? 2000 : 5000)); index++) {
    const random = new Random(Math.imul(options.seed, 1_000_003) + index * 7919);
    const mode = random.below(2);
    const sql = GENERATORS[part](random, index);
    if (!new RegExp(options.match).test(sql)) continue;
    const [spark, ours] = await Promise.all(sessions.map((clients) => clients[mode].query(sql, { runAsync: false })));
    const verdict = judge(sql, spark, ours);
    counts.set(verdict, counts.get(verdict)! + 1);
    if (!options.show.split(',').includes(verdict)) continue;
    console.log(`--- ${verdict} ${part} ${index}, ANSI ${mode === 0 ? 'on' : 'off'}\n${sql}`);
    console.log(`  Spark: ${describe(spark)}\n  ours:  ${describe(ours)}`);
  }
  console.log(`${part}: ${[...counts].map(([verdict, count]) => `${count} ${verdict}`).join(', ')}`);
  if (counts.get('wrong')! > 0) process.exitCode = 1;
}

async function main(): Promise<void> {
  const options = parseOptions();
  const spark = options.port === undefined ? await startRealSpark() : undefined;
  const server = await ServerProcess.start();
  try {
    const sessions = await Promise.all([options.port ?? spark!.port, server.port].map(sessionsOn));
    for (const part of options.parts.split(',')) await runPart(part, options, sessions);
    await Promise.all(sessions.flat().map((client) => client.close()));
  } finally {
    await Promise.all([server.stop(), spark?.stop()]);
  }
}

main().catch((error) => {
  console.error(error);
  process.exitCode = 1;
});
