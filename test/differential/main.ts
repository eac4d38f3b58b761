// `npm run test:differential`: sends seeded random statements to Firesteel and to real Spark, and compares.
import yargs from 'yargs';
import { sameAnswer } from '../sql/answer-lines';
import { ServerProcess } from '../support/server-process';
import { expressionStatement } from './expressions';
import { CALLABLE, functionStatement } from './function-calls';
import { queryStatement } from './queries';
import { Random } from './random';
import { Side, SparkSide, type Outcome } from './spark-side';

const VERDICTS = ['same', 'same error', 'names', 'class', 'refused', 'accepted', 'wrong'] as const;
type Verdict = (typeof VERDICTS)[number];

const PARTS: Record<string, { count: number; statement(random: Random, index: number): string }> = {
  language: {
    count: 2000,
    statement: (random) => (random.chance(0.65) ? expressionStatement(random) : queryStatement(random)),
  },
  // Functions are taken in turn, so that each is called about as often.
  functions: {
    count: 5000,
    statement: (random, index) => functionStatement(random, CALLABLE[index % CALLABLE.length]),
  },
};

const isError = ({ lines }: Outcome) => lines[0].startsWith('--!');

function withoutNames({ lines: [columns, ...rows] }: Outcome): string[] {
  return [columns.replace(/(?<=^--= | \| ).*?(?=: [a-z_]+(\(\d+,\d+\))?( \| |$))/g, '_'), ...rows];
}

function judge(sql: string, spark: Outcome, ours: Outcome): Verdict {
  if (isError(spark) && !isError(ours)) return 'accepted';
  if (isError(spark)) return [ours.lines[0], '--! INVALID_REQUEST'].includes(spark.lines[0]) ? 'same error' : 'class';
  if (isError(ours)) return 'refused';
  if (sameAnswer(sql, spark.lines, ours.lines)) return 'same';
  return sameAnswer(sql, withoutNames(spark), withoutNames(ours)) ? 'names' : 'wrong';
}

function parseOptions() {
  return yargs(process.argv.slice(2))
    .option('parts', { type: 'string', default: 'language,functions', describe: Object.keys(PARTS).join(', ') })
    .option('count', { type: 'number', describe: 'Statements for each part (2,000 of language, 5,000 of functions)' })
    .option('seed', { type: 'number', default: 1 })
    .option('match', { type: 'string', default: '', describe: 'Run only the statements that match this pattern' })
    .option('show', { type: 'string', default: 'wrong', describe: `Verdicts to print: ${VERDICTS.join(', ')}` })
    .option('port', { type: 'number', describe: 'Use the Spark Thrift server that runs on this loopback port' })
    .strict()
    .version(false)
    .parseSync();
}

function describe({ lines, message }: Outcome): string {
  return [...lines, message ?? ''].join(' ');
}

async function runPart(
  name: string,
  options: ReturnType<typeof parseOptions>,
  sparkSide: SparkSide,
  ourSide: Side,
): Promise<void> {
  const counts = new Map<Verdict, number>(VERDICTS.map((verdict) => [verdict, 0]));
  for (let index = 0; index < (options.count ?? PARTS[name].count); index++) {
    const random = new Random(Math.imul(options.seed, 1_000_003) + index * 7919);
    const ansi = random.chance(0.5);
    const sql = PARTS[name].statement(random, index);
    if (!new RegExp(options.match).test(sql)) continue;
    const [spark, ours] = await Promise.all([sparkSide.run(sql, ansi), ourSide.run(sql, ansi)]);
    const verdict = judge(sql, spark, ours);
    counts.set(verdict, counts.get(verdict)! + 1);
    if (!options.show.split(',').includes(verdict)) continue;
    console.log(`--- ${verdict} ${name} ${index}, ANSI ${ansi ? 'on' : 'off'}\n${sql}`);
    console.log(`  Spark: ${describe(spark)}\n  ours:  ${describe(ours)}`);
  }
  console.log(`${name}: ${[...counts].map(([verdict, count]) => `${count} ${verdict}`).join(', ')}`);
  if (counts.get('wrong')! > 0) process.exitCode = 1;
}

async function main(): Promise<void> {
  const options = parseOptions();
  const server = await ServerProcess.start();
  const [spark, ours] = [new SparkSide(options.port), new Side(async () => server.port)];
  try {
    for (const part of options.parts.split(',')) await runPart(part, options, spark, ours);
  } finally {
    await Promise.allSettled([spark.close(), ours.close()]);
    await server.stop();
  }
}

main().catch((error) => {
  console.error(error);
  process.exitCode = 1;
});
