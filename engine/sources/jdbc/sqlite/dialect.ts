import type { Field } from '../../../types/data-type';
import { isIntegral } from '../../../types/predicates';
import { parseInteger } from '../../../values/number-parse';
import { doubleQuoted, type Dialect, type Parameter } from '../dialect';
import { cannotStore, plainParameter } from '../encode';
import { columnTypeName } from '../remote-types';
import { SqliteDriver } from './driver';

/** The decimal digits that always survive in a double. */
const EXACT_DIGITS = 15;

/** A numeric column keeps a decimal as a 64-bit integer or as a double. */
function storedDecimal(text: string, column: Field): Parameter {
  const whole = parseInteger(text.replace(/\.0*$/, ''), 64, false);
  if (whole !== undefined) return whole;
  if (text.replace(/\D/g, '').replace(/^0+|0+$/g, '').length <= EXACT_DIGITS) return Number(text);
  throw cannotStore('SQLite', column, text, ` It keeps ${EXACT_DIGITS} digits: round the value, or cast it to STRING.`);
}

export const sqlite: Dialect = {
  name: 'SQLite',
  connect: ({ database }, mayCreate) => SqliteDriver.connect(database, mayCreate),
  isSyntaxError: ({ message }) => /syntax error|^no such |more than one statement/.test(message),
  quote: doubleQuoted,
  placeholder: () => '?',
  columnType: (type) => columnTypeName(type, {}),
  encoder: (column, zone, target) => (value) => {
    const { type } = column;
    // SQLite would store NULL.
    if (Number.isNaN(value)) throw cannotStore('SQLite', column, NaN);
    const parameter = plainParameter(value, type, zone);
    // The driver binds every JavaScript number as a double.
    if (isIntegral(type) || type.kind === 'boolean') return BigInt(parameter as number | bigint);
    return type.kind === 'decimal' && target?.kind !== 'string' ? storedDecimal(String(parameter), column) : parameter;
  },
  async empty(table, run) {
    await run(`DELETE FROM ${table}`);
  },
};
