import { SqlError } from '../../errors/sql-error';
import { TIME_PARSER_POLICY } from '../../settings/definitions/datetime';
import type { Settings } from '../../settings/settings';
import { call, sql, when } from '../../sql/build';
import { host } from '../../sql/host';
import { asPhysical, nullOf } from '../../sql/physical-types';
import type { Operand, Sql } from '../../sql/tree';
import { toLocal } from '../../sql/zones';
import { DATE, type DataType } from '../../types/data-type';
import { compilePattern, datetimeParser, instantOf, type Pattern } from '../../values/datetime-pattern';
import { hasOnlyDateFields } from '../../values/datetime-pattern/pattern';
import { checkedMicros } from '../../values/datetime-pattern/timestamp-range';
import type { Zone } from '../../values/zone';
import { dateOfInstant } from '../../values/zone-offsets';
import { fail, type Mode } from '../arithmetic/failures';
import { nativeParse, type NativeParse } from './native-parse';
import { dialectOf, perPattern } from './patterns';
import { hasEveryDate, instantAt, microsOf, placeInZone } from './wall-clock';

const LONGEST_SHOWN_TEXT = 200;

/** What to make of the text: a DATE or either timestamp. */
export interface ParseTarget {
  readonly type: DataType;
  readonly mode: Mode;
  readonly settings: Settings;
}

/** Spark has no legacy rules for TIMESTAMP_NTZ, and one class for all that is wrong with such a pattern. */
function compileFor(source: string, { type, settings }: ParseTarget): Pattern {
  if (type.kind !== 'timestamp_ntz') return compilePattern(source, 'parse', dialectOf(settings));
  try {
    return compilePattern(source, 'parse');
  } catch (error) {
    if (!(error instanceof SqlError) || error.errorClass.startsWith('LIMIT_EXCEEDED')) throw error;
    throw new SqlError(
      'INVALID_DATETIME_PATTERN.WITH_SUGGESTION',
      `The pattern '${source}' cannot read a TIMESTAMP_NTZ.`,
    );
  }
}

function isReadByLegacyRules(text: string, source: string): boolean {
  try {
    return datetimeParser(compilePattern(source, 'parse', 'legacy'))(text) !== undefined;
  } catch (error) {
    if (error instanceof SqlError) return false;
    throw error;
  }
}

function reject(text: string, source: string, { mode, settings }: ParseTarget): null {
  const isException = settings.get(TIME_PARSER_POLICY) === 'EXCEPTION';
  if (mode !== 'ansi' && !isException) return null;
  const problem = `'${text.slice(0, LONGEST_SHOWN_TEXT)}' is not a valid date or time in the pattern '${source}'.`;
  if (isException && isReadByLegacyRules(text, source)) {
    const detail = `${problem} Spark 2 read it: set spark.sql.legacy.timeParserPolicy to LEGACY or CORRECTED.`;
    throw new SqlError('INCONSISTENT_BEHAVIOR_CROSS_VERSION.PARSE_DATETIME_BY_NEW_PARSER', detail);
  }
  return fail(mode, new SqlError('CANNOT_PARSE_TIMESTAMP', `${problem} try_to_timestamp gives NULL instead.`));
}

function parseInJavaScript(input: Operand, format: Operand, target: ParseTarget): Sql {
  const { type, settings } = target;
  const { zone } = settings;
  const parserOf = perPattern((source) => datetimeParser(compileFor(source, target)));
  return host(type, [input, format], (text: string, source: string) => {
    const parsed = parserOf(source)(text);
    if (!parsed) return reject(text, source, target);
    if (type.kind === 'timestamp_ntz') return checkedMicros(parsed.local);
    const instant = instantOf(parsed, zone);
    return type.kind === 'date' ? dateOfInstant(instant, zone) : instant;
  });
}

function parseInDuckDb(input: Sql, native: NativeParse, pattern: Pattern, type: DataType, zone: Zone): Sql {
  const local = native.local(input);
  if (type.kind === 'timestamp_ntz') return local;
  const keepsDate = !native.offset && (zone.kind === 'fixed' || (hasOnlyDateFields(pattern) && hasEveryDate(zone)));
  if (type.kind === 'date' && keepsDate) return asPhysical(local, DATE);
  const instant = native.offset
    ? instantAt(sql`${microsOf(local)} - ${native.offset(input)}`)
    : placeInZone(local, zone);
  return type.kind === 'date' ? asPhysical(toLocal(instant, zone), DATE) : instant;
}

/** Reads text by a pattern. JavaScript sees only the rows that are spelled oddly, or that must raise an error. */
export function parseText(input: Operand, format: Operand, target: ParseTarget): Sql {
  const { type, mode, settings } = target;
  const hosted = parseInJavaScript(input, format, target);
  if (input.constant !== undefined || typeof format.constant !== 'string') return hosted;
  const pattern = compileFor(format.constant, target);
  const native = nativeParse(pattern);
  if (!native) return hosted;
  const parsed = parseInDuckDb(input, native, pattern, type, settings.zone);
  const mayRaise = mode === 'ansi' || settings.get(TIME_PARSER_POLICY) === 'EXCEPTION';
  return when(native.isUsual(input), mayRaise ? call('coalesce', parsed, hosted) : parsed)
    .when(mayRaise ? sql`${input} IS NOT NULL` : native.mayMatch(input), hosted)
    .otherwise(nullOf(type));
}
