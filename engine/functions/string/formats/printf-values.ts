import { notImplemented } from '../../../errors/sql-error';
import type { DataType } from '../../../types/data-type';
import { isNested } from '../../../types/predicates';
import { typeSql } from '../../../types/type-names';
import type { Value } from '../../../values/value';
import { valueText } from '../../../values/value-text';
import { UTC } from '../../../values/zone';
import { badSpecifier, justified, type Specifier } from './printf-format';
import { writeFloating, writeInteger } from './printf-numbers';

/** Spark hands Java its own form of each value, so dates, times and intervals arrive as plain counts. */
const INTEGER_BITS: Partial<Record<DataType['kind'], number>> = {
  tinyint: 8,
  smallint: 16,
  int: 32,
  date: 32,
  year_month_interval: 32,
  bigint: 64,
  timestamp: 64,
  timestamp_ntz: 64,
  day_time_interval: 64,
};

function asText(value: Value, type: DataType): string {
  if (typeof value !== 'object' && INTEGER_BITS[type.kind]) return String(value);
  // What Spark prints for these depends on how it holds them in memory.
  if (value !== null && (isNested(type) || type.kind === 'binary')) {
    throw notImplemented(`a value of type ${typeSql(type)} in a format string`);
  }
  return valueText(value, type, UTC, false);
}

function convert(value: Value, type: DataType, specifier: Specifier): string {
  const { conversion, precision, source } = specifier;
  if (conversion === 'b') return String(value !== null && value !== false).slice(0, precision);
  if (conversion === 's' || value === null) return asText(value, type).slice(0, precision);
  const bits = INTEGER_BITS[type.kind];
  if (bits && 'dox'.includes(conversion)) return writeInteger(BigInt(value as number | bigint), bits, specifier);
  if (typeof value === 'number') {
    if (!bits && 'efga'.includes(conversion)) return writeFloating(value, specifier);
    if (bits && conversion === 'c' && value >= 0 && value <= 0x10ffff) return String.fromCodePoint(value);
  }
  throw badSpecifier(source, `cannot format this ${typeSql(type)} value`);
}

export function writeValue(value: Value, type: DataType, specifier: Specifier): string {
  const written = convert(value, type, specifier).replace(/\p{Surrogate}/gu, '?');
  return justified(specifier.isUpperCase ? written.toUpperCase() : written, specifier);
}
