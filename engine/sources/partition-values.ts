import { quoteName } from '../errors/names';
import { SqlError } from '../errors/sql-error';
import { PARTITION_TYPE_INFERENCE } from '../settings/definitions/sources';
import type { Settings } from '../settings/settings';
import { DATE, STRING, VOID, type DataType, type Field } from '../types/data-type';
import { isDatetime, isNumeric } from '../types/predicates';
import { typeSql } from '../types/type-names';
import { parseDate, parseTimestampNtz } from '../values/datetime-parse';
import type { Value } from '../values/value';
import type { Zone } from '../values/zone';
import { inferNumberType, widerNumberType } from '../records/number-types';
import { textParser } from '../records/text-values';

export function partitionValue(text: string | null, { name, type }: Field, zone: Zone): Value {
  const value = text === null ? null : textParser(type, zone)(text);
  if (value !== undefined) return value;
  const detail = `The partition column ${quoteName(name)} is ${typeSql(type)}, but a partition has the value '${text}'.`;
  throw new SqlError('INVALID_PARTITION_VALUE', detail);
}

function typeOf(text: string, settings: Settings): DataType {
  if (!settings.get(PARTITION_TYPE_INFERENCE)) return STRING;
  if (/^\d{4}-\d\d-\d\d$/.test(text) && parseDate(text) !== undefined) return DATE;
  const isTimestamp = /^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d(\.\d)?$/.test(text) && parseTimestampNtz(text) !== undefined;
  return isTimestamp ? settings.timestampType : (inferNumberType(text, ({ scale }) => scale <= 0) ?? STRING);
}

function wider(left: DataType, right: DataType): DataType {
  if (left.kind === 'void') return right;
  if (isDatetime(left) && isDatetime(right)) return left.kind === 'date' ? right : left;
  if (!isNumeric(left) || !isNumeric(right)) return STRING;
  // DOUBLE would lose digits of a BIGINT or a DECIMAL.
  const kinds = [left.kind, right.kind];
  return kinds.includes('double') && (kinds.includes('bigint') || kinds.includes('decimal'))
    ? STRING
    : widerNumberType(left, right);
}

/** The type of a discovered partition column. It is VOID if every value is NULL. */
export function inferPartitionType(values: readonly (string | null)[], settings: Settings): DataType {
  return [...new Set(values)].reduce(
    (type, text) => (text === null ? type : wider(type, typeOf(text, settings))),
    VOID,
  );
}
