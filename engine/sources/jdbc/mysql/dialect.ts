import { isIntegral } from '../../../types/predicates';
import type { Dialect } from '../dialect';
import { cannotStore, plainParameter } from '../encode';
import { columnTypeName, type ColumnTypeNames } from '../remote-types';
import { MysqlDriver } from './driver';
import { empty, standIn } from './replace';

/** Spark's TIMESTAMP and DATETIME would drop the fraction of a second, and its BLOB ends at 64 KiB. */
const TYPE_NAMES: ColumnTypeNames = {
  boolean: 'BIT(1)',
  string: 'LONGTEXT',
  binary: 'LONGBLOB',
  timestamp: 'TIMESTAMP(6) NULL',
  timestamp_ntz: 'DATETIME(6)',
};

export const mysql: Dialect = {
  name: 'MySQL',
  connect: (address) => MysqlDriver.connect(address),
  isSyntaxError: (error) =>
    'sqlState' in error && String(error.sqlState).startsWith('42') && !/denied/.test(error.message),
  quote: (name) => `\`${name.replaceAll('`', '``')}\``,
  placeholder(_, compared) {
    // These travel as text, and a number is compared with text as a double.
    if (compared && isIntegral(compared)) return 'CAST(? AS SIGNED)';
    return compared?.kind === 'decimal' ? `CAST(? AS DECIMAL(65, ${compared.scale}))` : '?';
  },
  columnType: (type) => columnTypeName(type, TYPE_NAMES),
  encoder: (column, zone) => (value) => {
    if (typeof value === 'number' && !Number.isFinite(value)) throw cannotStore('MySQL', column, value);
    return plainParameter(value, column.type, zone);
  },
  empty,
  standIn,
};
