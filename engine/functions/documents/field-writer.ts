import { lowerCast } from '../../casts/lower-cast';
import { fieldFormatter, writtenPattern, type FieldWriter } from '../../records/field-values';
import type { RecordOptions } from '../../records/record-options';
import type { Settings } from '../../settings/settings';
import { call, NULL, sql, typed, when } from '../../sql/build';
import { host } from '../../sql/host';
import { literal } from '../../sql/literal';
import type { Operand, Sql } from '../../sql/tree';
import { STRING } from '../../types/data-type';
import { daysFromCivil, microsFromDays } from '../../values/calendar';
import { fieldsOf, hasOnlyDateFields, isZoneField, type Pattern } from '../../values/datetime-pattern/pattern';
import { nativeFormat } from '../datetime/native-format';
import { withLocal } from '../datetime/wall-clock';

/** The days that DuckDB formats rightly in any zone. */
const NATIVE_DAYS = [
  daysFromCivil({ year: 1583, month: 1, day: 2 }),
  daysFromCivil({ year: 9999, month: 12, day: 30 }),
];

function hasEveryField({ type }: Operand, pattern: Pattern): boolean {
  if (type.kind === 'date') return hasOnlyDateFields(pattern);
  return type.kind === 'timestamp' || !fieldsOf(pattern.tokens).some(isZoneField);
}

function formatDatetime(value: Operand, pattern: Pattern, options: RecordOptions): Sql {
  const { type } = value;
  const hosted = host(STRING, [value], fieldFormatter(type, options));
  const native = hasEveryField(value, pattern) && nativeFormat(pattern, options);
  if (!native) return hosted;
  const build = (local: Sql): Sql => native.build({ local, instant: value });
  const formatted = type.kind === 'timestamp' ? withLocal(value, options.zone, build) : build(value);
  const [first, last] = NATIVE_DAYS.map((days) => literal(type.kind === 'date' ? days : microsFromDays(days), type));
  return call(
    'coalesce',
    when(sql`${value} BETWEEN ${first} AND ${last}`, formatted).otherwise(NULL),
    when(sql`${value} IS NOT NULL`, hosted).otherwise(NULL),
  );
}

/** Spells values that are not nested, for JSON and CSV, in functions and in files. */
export function fieldWriter(options: RecordOptions, settings: Settings): FieldWriter {
  return (value, type) => {
    const pattern = writtenPattern(type, options);
    if (pattern) return formatDatetime(typed(value, type), pattern, options);
    return lowerCast(typed(value, type), STRING, { mode: 'legacy', settings });
  };
}
