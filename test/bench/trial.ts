import type { BenchEngine, Part, Trial } from './contracts';
import { memoryMb } from './memory';
import type { Report } from './report';

export interface Workload {
  readonly scale: number;
  /** Each table's folder of Parquet files. */
  readonly tables: ReadonlyMap<string, string>;
  readonly parts: readonly Part[];
}

function measurer(engineName: string, report: Report): Trial['measure'] {
  return async (name, unit, take) => {
    console.error(`  ${name}`);
    try {
      const figure = await take();
      report.add(engineName, name, unit, figure);
      return figure;
    } catch (error) {
      report.add(engineName, name, unit, 'failed');
      report.fail(engineName, name, error);
      return undefined;
    }
  };
}

/** Starts an engine, runs every part on it, and stops it. */
export async function runTrial(engineName: string, definition: BenchEngine, workload: Workload, report: Report) {
  definition.prepare?.();
  const startedAt = performance.now();
  const engine = await definition.start();
  try {
    const client = await engine.connect();
    await client.query('SELECT 1');
    const trial: Trial = {
      firstAnswer: { ms: performance.now() - startedAt, memoryMb: memoryMb(engine.pid, 'VmRSS') },
      engineName,
      speaksSpark: definition.speaksSpark,
      engine,
      client,
      scale: workload.scale,
      measure: measurer(engineName, report),
      note: (text) => report.note(engineName, text),
    };
    for (const [table, folder] of workload.tables) await client.query(engine.attachSql(table, folder));
    for (const part of workload.parts) await part(trial);
    const peak = memoryMb(engine.pid, 'VmHWM');
    if (peak !== undefined) report.add(engineName, 'Peak memory', 'MB', peak);
    await client.close();
  } finally {
    await engine.stop();
  }
}
