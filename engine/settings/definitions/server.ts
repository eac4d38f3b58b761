import { SqlError } from '../../errors/sql-error';
import { textSetting, type SettingDefinition } from '../definition';

function invalid(key: string, text: string, expected: string): SqlError {
  return new SqlError('INVALID_CONF_VALUE.TYPE_MISMATCH', `The setting ${key} takes ${expected}, not '${text}'.`);
}

function rangeSetting(
  key: string,
  defaultValue: number,
  [least, most]: readonly [number, number],
  summary: string,
): SettingDefinition<number> {
  const parse = (text: string): number => {
    if (/^\d+$/.test(text.trim()) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw invalid(key, text, `a whole number from ${least} to ${most}`);
  };
  return { key, defaultText: String(defaultValue), summary, parse };
}

export const THRIFT_PORT: SettingDefinition<number> = {
  ...rangeSetting('hive.server2.thrift.port', 10000, [0, 65535], 'The port to listen on; 0 takes any free one.'),
  isStatic: true,
};

export const THRIFT_BIND_HOST: SettingDefinition<string> = {
  ...textSetting('hive.server2.thrift.bind.host', 'localhost', 'The address to listen on.'),
  isStatic: true,
};

export const DEFAULT_FETCH_SIZE = rangeSetting(
  'hive.server2.thrift.resultset.default.fetch.size',
  10000,
  [0, 2 ** 31 - 1],
  'The rows per fetch that JDBC drivers are told to ask for.',
);

const SECONDS_PER_UNIT = new Map([
  ['ms', 0.001],
  ['', 1],
  ['s', 1],
  ['m', 60],
  ['min', 60],
  ['h', 3600],
  ['d', 86400],
]);

/** In whole seconds. */
export const QUERY_TIMEOUT: SettingDefinition<number> = {
  key: 'spark.sql.thriftServer.queryTimeout',
  defaultText: '0',
  summary: 'How long a statement may take to give its first rows, such as 30s or 5m; 0 is no limit.',
  parse(text) {
    const match = /^(-?\d{1,15})([a-z]*)$/.exec(text.trim().toLowerCase());
    const unit = match ? SECONDS_PER_UNIT.get(match[2]) : undefined;
    if (!match || !unit) throw invalid(QUERY_TIMEOUT.key, text, 'a duration such as 30s');
    return Math.max(0, Math.floor(Number(match[1]) * unit));
  },
};
