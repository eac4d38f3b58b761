import { SqlError } from '../../errors/sql-error';
import { ENGINE_THREADS } from '../../limits/configuration';
import { checkLimit } from '../../limits/limit';
import { flagSetting, type SettingDefinition } from '../definition';

function invalid(key: string, text: string, expected: string): SqlError {
  return new SqlError('INVALID_CONF_VALUE.TYPE_MISMATCH', `The setting ${key} takes ${expected}, not '${text}'.`);
}

export function isClusterMaster(text: string): boolean {
  return /^(yarn|(spark|k8s|mesos):\/\/|local-cluster\[)/.test(text.trim());
}

/** A number of threads, or undefined for one on each core. */
export const MASTER: SettingDefinition<number | undefined> = {
  key: 'spark.master',
  defaultText: 'local[*]',
  summary: 'local[N] runs queries on N threads. Read once, at the start.',
  parse(text) {
    if (isClusterMaster(text)) return undefined;
    // A second number is how often Spark retries a task.
    const match = /^local(?:\[(\*|0*[1-9]\d*)(?:\s*,\s*\d+)?\])?$/.exec(text.trim());
    if (!match) throw invalid(MASTER.key, text, 'local, local[N] or local[*]');
    if (match[1] === '*') return undefined;
    const threads = Number(match[1] ?? 1);
    checkLimit(ENGINE_THREADS, threads);
    return threads;
  },
};

const LEAST_MEMORY_BYTES = 32 * 2 ** 20;

/** In bytes, or undefined for DuckDB's own limit. */
export const DRIVER_MEMORY: SettingDefinition<number | undefined> = {
  key: 'spark.driver.memory',
  defaultText: '',
  summary: 'The memory that queries may use before they spill, such as 4g. Read once, at the start.',
  parse(text) {
    if (text.trim() === '') return undefined;
    const match = /^(\d+)(?:([kmgt])b?|(b))?$/.exec(text.trim().toLowerCase());
    // Spark takes a bare number as mebibytes.
    const bytes = match ? Number(match[1]) * 1024 ** 'bkmgt'.indexOf(match[2] ?? match[3] ?? 'm') : NaN;
    if (Number.isSafeInteger(bytes) && bytes >= LEAST_MEMORY_BYTES) return bytes;
    throw invalid(DRIVER_MEMORY.key, text, 'a size of at least 32m, such as 512m or 4g');
  },
};

export const SINGLE_SESSION: SettingDefinition<boolean> = {
  ...flagSetting(
    'spark.sql.hive.thriftServer.singleSession',
    false,
    'All connections share their settings, current database and temporary views.',
  ),
  isStatic: true,
};

export const PRINT_HEADER = flagSetting(
  'hive.cli.print.header',
  false,
  'spark-sql puts the column names before tab-separated rows.',
);

export const IGNORE_ERRORS = flagSetting(
  'hive.cli.errors.ignore',
  false,
  'spark-sql goes on with a script after a statement fails.',
);
