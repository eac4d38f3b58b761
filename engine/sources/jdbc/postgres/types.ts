import { types as driverTypes } from 'pg';
import * as spark from '../../../types/data-type';
import type { Cell, RemoteType, TypeChoices } from '../dialect';
import { boundedString, exact, remoteDecimal, timeOfDay, UNBOUNDED_DECIMAL, zonelessTimestamp } from '../remote-types';

/** A modifier counts the four bytes of a value's header. */
const HEADER = 4;
const TEXT_ARRAY_OID: number = 1009;

const splitArray = driverTypes.getTypeParser(TEXT_ARRAY_OID) as (text: string) => Cell;

const FIXED: Readonly<Record<string, RemoteType>> = {
  bool: exact(spark.BOOLEAN),
  int2: exact(spark.SMALLINT),
  int4: exact(spark.INT),
  int8: exact(spark.BIGINT),
  oid: { type: spark.BIGINT },
  float4: { type: spark.FLOAT },
  // PostgreSQL orders NaN above everything, as Spark does.
  float8: exact(spark.DOUBLE),
  text: { type: spark.STRING, agreement: 'equality' },
  bytea: { type: spark.BINARY, normalize: (cell) => Buffer.from(String(cell).slice('\\x'.length), 'hex') },
  varbit: { type: spark.BINARY },
  date: finite(exact(spark.DATE)),
  timestamptz: finite(exact(spark.TIMESTAMP)),
  timetz: timeOfDay(spark.TIMESTAMP),
};

/** Spark has no infinite dates, and reads them as the ends of its range. */
function finite(remote: RemoteType): RemoteType {
  const normalize = (cell: Cell): Cell => {
    if (cell === 'infinity') return '9999-12-31 23:59:59.999Z';
    return cell === '-infinity' ? '0001-01-01 00:00:00Z' : cell;
  };
  return { ...remote, normalize };
}

/** `modifier` is PostgreSQL's packed length, precision and scale, or -1. */
export function postgresType(name: string, modifier: number, { localTimestamp }: TypeChoices): RemoteType {
  const size = modifier - HEADER;
  switch (name) {
    case 'numeric':
      // The scale is a signed number of eleven bits.
      return size < 0 ? UNBOUNDED_DECIMAL : remoteDecimal(size >> 16, ((size & 0x7ff) ^ 0x400) - 0x400);
    case 'varchar':
      return size < 0 ? FIXED.text : boundedString('varchar', size);
    case 'bpchar':
      return size < 0 ? { type: spark.STRING } : boundedString('char', size);
    case 'bit':
      return { type: modifier === 1 ? spark.BOOLEAN : spark.BINARY };
    case 'timestamp':
      return finite(zonelessTimestamp(localTimestamp));
    case 'time':
      return timeOfDay(localTimestamp);
    default:
      return Object.hasOwn(FIXED, name) ? FIXED[name] : { type: spark.STRING };
  }
}

export function postgresArray({ type, normalize }: RemoteType, dimensions: number): RemoteType {
  const each = (cell: Cell): Cell =>
    Array.isArray(cell) ? cell.map(each) : cell && normalize ? normalize(cell) : cell;
  let nested = spark.arrayType(type);
  for (let depth = 1; depth < dimensions; depth++) nested = spark.arrayType(nested);
  return { type: nested, normalize: (cell) => each(splitArray(String(cell))) };
}
