// `npm run bench`: Firesteel beside its peers, one at a time, on the same Parquet files. README.md gives the method.
import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { availableParallelism, cpus, loadavg, totalmem } from 'node:os';
import { basename, join } from 'node:path';
import yargs from 'yargs';
import { Report } from './report';
import { tpchTables } from './tpch/data';
import { runTrial } from './trial';

const load = createRequire(__filename);

/** An option that chooses among the files of a folder, so that a new part or engine is only a new file. */
function choiceOfFiles(folder: string) {
  const known = readdirSync(join(__dirname, folder)).map((file) => basename(file, '.js'));
  const coerce = (list: string) => {
    const chosen = [...new Set(String(list).split(','))];
    const unknown = chosen.find((name) => !known.includes(name));
    if (unknown !== undefined) throw new Error(`--${folder} takes ${known.join(', ')}, and not "${unknown}".`);
    return chosen;
  };
  return {
    type: 'string',
    default: known.join(),
    describe: `The ${folder} to run, with commas between`,
    coerce,
  } as const;
}

function describeMachine(): string {
  const hardware = `${availableParallelism()} cores (${cpus()[0]?.model}), ${(totalmem() / 2 ** 30).toFixed(0)} GB`;
  return `${hardware}, Node ${process.version}, load average ${loadavg()[0].toFixed(1)} at the start`;
}

async function main(): Promise<void> {
  const options = yargs(process.argv.slice(2))
    .usage('npm run bench -- [options]')
    .option('parts', choiceOfFiles('parts'))
    .option('engines', choiceOfFiles('engines'))
    .option('scale', { type: 'number', default: 1, describe: "TPC-H's scale factor" })
    .check(({ scale }) => scale > 0 || '--scale takes a number above 0.')
    .strict()
    .version(false)
    .parseSync();
  const { scale } = options;
  const heading = `Scale ${scale}; ${describeMachine()}.`;
  const parts = options.parts.map((name) => load(`./parts/${name}`).part);
  const workload = { scale, parts, tables: await tpchTables(scale) };

  // Spark goes first, because the others are checked against its rows.
  const engineNames = [...options.engines].sort((a, b) => Number(b === 'spark') - Number(a === 'spark'));
  const report = new Report(engineNames);
  for (const name of engineNames) {
    console.error(`Measuring ${name}`);
    const { engine } = load(`./engines/${name}`);
    await runTrial(name, engine, workload, report).catch((error) => report.fail(name, 'The run', error));
  }
  console.log(`${heading}\n\n${report}`);
  if (report.hasFailures) process.exitCode = 1;
}

main().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
