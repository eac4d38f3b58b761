import type { DataType } from '../../../types/data-type';
import { isIntegral } from '../../../types/predicates';
import { formatClock } from '../../../values/datetime-format';
import { magnitude } from '../../../values/integers';
import type { Row, Value } from '../../../values/value';
import type { Zone } from '../../../values/zone';
import { instantToLocal } from '../../../values/zone-offsets';
import { doubleQuoted, type Dialect } from '../dialect';
import { plainParameter } from '../encode';
import { columnTypeName, type ColumnTypeNames } from '../remote-types';
import { PostgresDriver } from './driver';
import { checkReadOnly } from './read-only';

const TYPE_NAMES: ColumnTypeNames = { tinyint: 'SMALLINT', float: 'FLOAT4', binary: 'BYTEA', timestamp: 'TIMESTAMPTZ' };

const SYNTAX_CLASS = '42';
const NO_PRIVILEGE = '42501';

function columnType(type: DataType): string | undefined {
  if (type.kind !== 'array') return columnTypeName(type, TYPE_NAMES);
  const element = columnType(type.element);
  return element && `${element}[]`;
}

/** Every value goes as text, which the server reads as the column's own type, be that UUID, JSON or an enum. */
function valueText(value: NonNullable<Value>, type: DataType, zone: Zone): string {
  if (type.kind === 'binary') return `\\x${Buffer.from(value as Uint8Array).toString('hex')}`;
  if (type.kind === 'array') {
    const elements = (value as Row).map((element) => {
      if (element === null) return 'NULL';
      const text = valueText(element, type.element, zone);
      return type.element.kind === 'array' ? text : `"${text.replace(/["\\]/g, '\\$&')}"`;
    });
    return `{${elements.join(',')}}`;
  }
  const text = Object.is(value, -0) ? '-0' : String(plainParameter(value, type, zone));
  if (type.kind !== 'timestamp') return text;
  // A column with a zone uses the offset, and one without ignores it.
  const offset = instantToLocal(value as bigint, zone) - (value as bigint);
  return `${text}${offset < 0n ? '-' : '+'}${formatClock(magnitude(offset))}`;
}

export const postgres: Dialect = {
  name: 'PostgreSQL',
  connect: (address) => PostgresDriver.connect(address),
  isSyntaxError: ({ code }: NodeJS.ErrnoException) => code?.startsWith(SYNTAX_CLASS) === true && code !== NO_PRIVILEGE,
  checkRelation: checkReadOnly,
  quote: doubleQuoted,
  // Left to itself, the parameter would take the column's type, and could overflow it.
  placeholder: (position, compared) => `$${position}${compared && isIntegral(compared) ? '::int8' : ''}`,
  columnType,
  encoder: (column, zone) => (value) => valueText(value, column.type, zone),
  async empty(table, run) {
    // ONLY spares the tables that inherit from this one, and is an error for one that is made of partitions.
    const [[kind]] = await run('SELECT relkind FROM pg_catalog.pg_class WHERE oid = $1::regclass', [table]);
    await run(`TRUNCATE TABLE ${kind === 'p' ? '' : 'ONLY '}${table}`);
  },
};
