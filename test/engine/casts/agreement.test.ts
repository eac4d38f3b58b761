import { tmpdir } from 'node:os';
import { expect } from 'chai';
import fc from 'fast-check';
import type { CastOptions } from '../../../engine/casts/conversion';
import { castValue, lowerCast } from '../../../engine/casts/lower-cast';
import { canCast } from '../../../engine/coercion/cast-rules';
import { SqlError } from '../../../engine/errors/sql-error';
import { Database } from '../../../engine/runtime/database';
import { Execution } from '../../../engine/runtime/execution';
import { explainError } from '../../../engine/runtime/explain-error';
import { rowsOfChunk } from '../../../engine/runtime/read-vector';
import { Settings } from '../../../engine/settings/settings';
import { list, sql, typed, word } from '../../../engine/sql/build';
import { literal } from '../../../engine/sql/literal';
import { physicalType } from '../../../engine/sql/physical-types';
import type { Sql } from '../../../engine/sql/tree';
import * as types from '../../../engine/types/data-type';
import { isTimestamp } from '../../../engine/types/predicates';
import { typeSql } from '../../../engine/types/type-names';
import type { Value } from '../../../engine/values/value';
import { valuesOf } from './sample-values';

const SEED = Number(process.env.CAST_TEST_SEED ?? 1);
const SAMPLES = Number(process.env.CAST_TEST_SAMPLES ?? 100);
const FAILURES_CHECKED = 2;

const { arrayType, decimalType, field, mapType, structType } = types;
const TYPES: readonly types.DataType[] = [
  ...[types.VOID, types.BOOLEAN, types.TINYINT, types.SMALLINT, types.INT, types.BIGINT, types.FLOAT, types.DOUBLE],
  ...[decimalType(3, 3), decimalType(9, 2), decimalType(18, 0), decimalType(22, 8), decimalType(38, 0)],
  decimalType(38, 38),
  ...[types.STRING, types.BINARY, types.DATE, types.TIMESTAMP, types.TIMESTAMP_NTZ, types.CALENDAR_INTERVAL],
  ...[types.YEAR_MONTH_INTERVAL, types.DAY_TIME_INTERVAL],
  { kind: 'year_month_interval', start: 'year', end: 'year' },
  { kind: 'day_time_interval', start: 'hour', end: 'minute' },
  ...[types.STRING, types.DOUBLE].map((inner) => arrayType(inner)),
  ...[types.INT, types.TINYINT].map((inner) => mapType(inner, arrayType(inner))),
  ...[types.STRING, types.DATE].map((inner) => structType([field('a', inner), field('b', types.INT)])),
];

function optionsFor(from: types.DataType, to: types.DataType): CastOptions[] {
  const zones = from.kind === 'timestamp' || to.kind === 'timestamp' ? ['America/Los_Angeles', '+05:30'] : ['UTC'];
  return zones.flatMap((zone) =>
    (['ansi', 'legacy', 'try'] as const)
      .filter((mode) => canCast(from, to, mode !== 'legacy'))
      .map((mode) => ({ mode, settings: new Settings(new Map([['spark.sql.session.timeZone', zone]])) })),
  );
}

function attempt(compute: () => Value): Value | SqlError {
  try {
    return compute();
  } catch (error) {
    if (error instanceof SqlError) return error;
    throw error;
  }
}

/** DuckDB has no timestamps in the first and last days of the range. */
function isRepresentable(value: Value | SqlError, type: types.DataType): boolean {
  return !(isTimestamp(type) && typeof value === 'bigint' && Math.abs(Number(value)) > 9.2e18);
}

function comparable(value: Value | SqlError): unknown {
  return value instanceof Uint8Array ? [...value] : value;
}

describe('casts of columns and of constants', () => {
  let database: Database;
  before(async () => {
    database = await Database.open({ tempDirectory: tmpdir() });
  });
  after(() => database.close());

  async function run(statement: Sql, columns: types.DataType[]): Promise<Value[][]> {
    const result = await new Execution(database, statement, undefined).run();
    const chunks = Array.from({ length: result.chunkCount }, (_, index) => result.getChunk(index));
    return chunks.flatMap((chunk) => rowsOfChunk(chunk, columns)) as Value[][];
  }

  /** Casts the given rows of the table `samples`, and checks that the result has the physical type. */
  async function castRows(rows: number[], from: types.DataType, to: types.DataType, options: CastOptions) {
    const cast = lowerCast(typed(word('sample'), from), to, options);
    const hasType = sql`typeof(${cast}) = typeof(NULL::${physicalType(to)})`;
    const chosen = sql`SELECT * FROM samples WHERE list_contains([${list(rows)}], id)`;
    const result = await run(sql`SELECT ${cast}, ${hasType} FROM ${chosen} ORDER BY id`, [to, types.BOOLEAN]);
    expect(
      result.every((row) => row[1]),
      `the physical type of ${typeSql(to)}`,
    ).to.equal(true);
    return result.map((row) => row[0]);
  }

  async function compare(samples: Value[], from: types.DataType, to: types.DataType, options: CastOptions) {
    const expected = samples.map((value) => attempt(() => castValue(value, from, to, options)));
    const label = (row: number) => `${fc.stringify(samples[row])} to ${typeSql(to)} in ${options.mode} mode`;
    const rows = [...samples.keys()].filter((row) => isRepresentable(expected[row], to));
    const good = rows.filter((row) => !(expected[row] instanceof SqlError));
    for (const [index, actual] of (await castRows(good, from, to, options)).entries()) {
      expect(comparable(actual), label(good[index])).to.deep.equal(comparable(expected[good[index]]));
    }
    for (const row of rows.filter((row) => !good.includes(row)).slice(0, FAILURES_CHECKED)) {
      const outcome = await castRows([row], from, to, options).catch((error) => explainError(error, []).errorClass);
      expect(outcome, label(row)).to.equal((expected[row] as SqlError).errorClass);
    }
  }

  for (const from of TYPES) {
    it(`agree from ${typeSql(from)}`, async () => {
      const samples = fc.sample(valuesOf(from), { seed: SEED, numRuns: SAMPLES });
      const rows = list(samples.map((value, id) => sql`${id}, ${literal(value, from)}`));
      await run(sql`CREATE OR REPLACE TABLE samples AS FROM (VALUES ${rows}) AS given(id, sample)`, [types.BIGINT]);
      for (const to of TYPES) {
        for (const options of optionsFor(from, to)) await compare(samples, from, to, options);
      }
    });
  }
});
