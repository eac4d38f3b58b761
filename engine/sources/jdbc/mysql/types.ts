import { Types, type FieldPacket } from 'mysql2';
import * as spark from '../../../types/data-type';
import type { Cell, RemoteType, TypeChoices } from '../dialect';
import { boundedString, exact, remoteDecimal, timeOfDay, zonelessTimestamp } from '../remote-types';

const UNSIGNED_FLAG = 32;
const ENUM_OR_SET_FLAGS = 256 | 2048;
const BINARY_CHARSET = 63;
/** Results are in utf8mb4, and a column's length is given in its bytes. */
const BYTES_PER_CHARACTER = 4;
/** The scale of a floating-point column that declares none. One that does is compared with a tolerance. */
const FREE_SCALE = 31;

function textType({ columnType, columnLength = 0, flags, characterSet, extendedTypeName }: FieldPacket): RemoteType {
  // MariaDB names its UUID and address types only in the extended metadata.
  if (columnType === Types.JSON || extendedTypeName || Number(flags) & ENUM_OR_SET_FLAGS) return { type: spark.STRING };
  if (characterSet === BINARY_CHARSET) return { type: spark.BINARY };
  const length = Math.floor(columnLength / BYTES_PER_CHARACTER);
  if (length > 0 && columnType === Types.STRING) return boundedString('char', length);
  if (length > 0 && columnType === Types.VAR_STRING) return boundedString('varchar', length);
  return { type: spark.STRING, agreement: 'equality' };
}

function truth(read: (cell: Cell) => unknown): RemoteType {
  return { type: spark.BOOLEAN, normalize: (cell) => (read(cell) === 0 ? 0 : 1) };
}

export function mysqlType(field: FieldPacket, { localTimestamp }: TypeChoices): RemoteType {
  const { columnType, columnLength = 0, decimals } = field;
  const isUnsigned = (Number(field.flags) & UNSIGNED_FLAG) !== 0;
  switch (columnType) {
    case Types.BIT:
      return columnLength === 1 ? truth((cell) => (cell as Uint8Array)[0]) : { type: spark.BINARY };
    case Types.TINY:
      if (isUnsigned) return exact(spark.SMALLINT);
      return columnLength === 1 ? truth(Number) : exact(spark.TINYINT);
    case Types.SHORT:
      return exact(isUnsigned ? spark.INT : spark.SMALLINT);
    case Types.INT24:
      return exact(spark.INT);
    case Types.LONG:
      return exact(isUnsigned ? spark.BIGINT : spark.INT);
    case Types.LONGLONG:
      return exact(isUnsigned ? spark.decimalType(20, 0) : spark.BIGINT);
    case Types.FLOAT:
      return { type: isUnsigned ? spark.DOUBLE : spark.FLOAT };
    case Types.DOUBLE:
      return decimals >= FREE_SCALE ? exact(spark.DOUBLE) : { type: spark.DOUBLE };
    case Types.DECIMAL:
    case Types.NEWDECIMAL:
      // The length counts the sign and the point.
      return remoteDecimal(columnLength - (isUnsigned ? 0 : 1) - (decimals > 0 ? 1 : 0), decimals);
    case Types.DATE:
      return exact(spark.DATE);
    case Types.YEAR:
      return { type: spark.DATE, normalize: (cell) => `${String(cell)}-01-01` };
    case Types.DATETIME:
      return zonelessTimestamp(localTimestamp);
    case Types.TIMESTAMP:
      return zonelessTimestamp(spark.TIMESTAMP);
    case Types.TIME:
      return timeOfDay(localTimestamp);
    case Types.NULL:
      return { type: spark.STRING };
    case Types.GEOMETRY:
      return { type: spark.BINARY };
    default:
      return textType(field);
  }
}
