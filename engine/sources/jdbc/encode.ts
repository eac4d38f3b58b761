import { quoteName } from '../../errors/names';
import { SqlError } from '../../errors/sql-error';
import type { DataType, Field } from '../../types/data-type';
import { formatDate, formatTimestamp, formatTimestampNtz } from '../../values/datetime-format';
import { formatDecimal } from '../../values/decimal';
import type { Value } from '../../values/value';
import type { Zone } from '../../values/zone';
import type { Parameter } from './dialect';

/** A value of an atomic type as most drivers take it. An instant becomes the local time in `zone`. */
export function plainParameter(value: NonNullable<Value>, type: DataType, zone: Zone): Parameter {
  switch (type.kind) {
    case 'boolean':
      return value ? 1 : 0;
    case 'decimal':
      return formatDecimal(value as bigint, type.scale);
    case 'date':
      return formatDate(value as number);
    case 'timestamp':
      return formatTimestamp(value as bigint, zone);
    case 'timestamp_ntz':
      return formatTimestampNtz(value as bigint);
    default:
      return value as Parameter;
  }
}

export function cannotStore(database: string, column: Field, value: Parameter, hint: string = ''): SqlError {
  const detail = `${database} cannot store the value ${String(value)} of ${quoteName(column.name)} unchanged.${hint}`;
  return new SqlError('INVALID_REQUEST', detail);
}
