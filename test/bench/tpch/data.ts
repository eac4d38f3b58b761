import { existsSync, mkdirSync, mkdtempSync, renameSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { quotedString } from '@duckdb/node-api';
import { USER_CACHE } from '../../support/folders';
import { withGenerator } from './generator';

const TABLES = ['customer', 'lineitem', 'nation', 'orders', 'part', 'partsupp', 'region', 'supplier'];

export function tpchFolder(scale: number): string {
  return join(USER_CACHE, 'firesteel-bench', `tpch-${scale}`);
}

/** The folder appears only when it is whole. */
async function generate(scale: number, folder: string): Promise<void> {
  console.error(`Generating TPC-H at scale ${scale} in ${folder}`);
  mkdirSync(dirname(folder), { recursive: true });
  const staging = mkdtempSync(`${folder}-partial-`);
  await withGenerator(async (connection) => {
    await connection.run(`CALL dbgen(sf = ${scale})`);
    for (const table of TABLES) {
      mkdirSync(join(staging, table));
      await connection.run(`COPY ${table} TO ${quotedString(join(staging, table, 'part-0.parquet'))}`);
    }
  });
  renameSync(staging, folder);
}

/** Each table's folder of Parquet files, which are generated on first use. */
export async function tpchTables(scale: number): Promise<Map<string, string>> {
  const folder = tpchFolder(scale);
  if (!existsSync(folder)) await generate(scale, folder);
  return new Map(TABLES.map((table) => [table, join(folder, table)]));
}
