import type { Settings } from '../settings/settings';
import type { DataType, DecimalType } from '../types/data-type';
import { INTEGRAL_BITS, isIntegral } from '../types/predicates';
import { SqlError } from '../errors/sql-error';
import { parseDate, parseTimestamp, parseTimestampNtz } from '../values/datetime-parse';
import { fitsPrecision } from '../values/decimal';
import type { FloatKind } from '../values/float-digits';
import { fitsInBits } from '../values/integers';
import { parseCalendarInterval, parseDayTimeInterval, parseYearMonthInterval } from '../values/interval-parse';
import { parseDecimalText, parseFloating, unscaledOf } from '../values/number-parse';
import { trimAsJava } from '../values/trim';
import type { Value } from '../values/value';
import { zoneNamed, type Zone } from '../values/zone';
import type { SourceOptions } from './options';

// Files and folder names are read with Java's own parsers, which differ from SQL's casts. Each gives undefined on failure.

export function zoneOption(options: SourceOptions, settings: Settings): Zone {
  const name = options.text('timeZone');
  return name === undefined ? settings.zone : zoneNamed(name);
}

/** No blanks around it. A number up to 32 bits, and a bigint for 64. */
export function parseInteger(text: string, bits: number): number | bigint | undefined {
  if (!/^[+-]?0*\d{1,19}$/.test(text)) return undefined;
  if (bits === 64) return fitsInBits(BigInt(text), 64) ? BigInt(text) : undefined;
  const value = Number(text);
  return value >= -(2 ** (bits - 1)) && value < 2 ** (bits - 1) ? value | 0 : undefined;
}

/** A cast's forms, except that the words for infinity and NaN must be spelt as Java prints them. */
export function parseJavaFloating(text: string, kind: FloatKind): number | undefined {
  const value = parseFloating(text, kind);
  return value === undefined || Number.isFinite(value) || /\d|NaN|Infinity/.test(text) ? value : undefined;
}

/** A number as Java's BigDecimal holds it: `1e3` has one digit and a scale of -3. */
export interface ExactNumber {
  /** Without leading zeros. */
  readonly digits: string;
  readonly scale: number;
}

export function parseExact(text: string): ExactNumber | undefined {
  const found = /^[+-]?(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d{1,9}))?$/.exec(text);
  if (!found) return undefined;
  const [, whole, fraction = '', exponent = '0'] = found;
  const digits = (whole + fraction).replace(/^0+(?=\d)/, '');
  return { digits, scale: fraction.length - Number(exponent) };
}

/** No blanks around it. */
function parseDecimal(text: string, type: DecimalType): bigint | undefined {
  const number = text === trimAsJava(text) ? parseDecimalText(text) : undefined;
  const unscaled = number && unscaledOf(number, type.scale);
  return unscaled !== undefined && fitsPrecision(unscaled, type.precision) ? unscaled : undefined;
}

export function parseDatetime(text: string, type: DataType, zone: Zone): number | bigint | undefined {
  if (type.kind === 'date') return parseDate(text);
  return type.kind === 'timestamp' ? parseTimestamp(text, zone) : parseTimestampNtz(text);
}

function unlessRefused(parse: () => Value): Value | undefined {
  try {
    return parse();
  } catch (error) {
    if (error instanceof SqlError) return undefined;
    throw error;
  }
}

export type TextParser = (text: string) => Value | undefined;

/** The rules that folder names, CSV and JSON share. */
export function textParser(type: DataType, zone: Zone): TextParser {
  if (isIntegral(type)) return (text) => parseInteger(text, INTEGRAL_BITS[type.kind]);
  switch (type.kind) {
    case 'void':
      return () => null;
    case 'string':
      return (text) => text;
    case 'binary':
      return (text) => Buffer.from(text);
    case 'boolean':
      return (text) => (/^(true|false)$/i.test(text) ? text.length === 'true'.length : undefined);
    case 'float':
    case 'double':
      return (text) => parseJavaFloating(text, type.kind);
    case 'decimal':
      return (text) => parseDecimal(text, type);
    case 'date':
    case 'timestamp':
    case 'timestamp_ntz':
      return (text) => parseDatetime(text, type, zone);
    case 'year_month_interval':
      return (text) => unlessRefused(() => parseYearMonthInterval(text, type));
    case 'day_time_interval':
      return (text) => unlessRefused(() => parseDayTimeInterval(text, type));
    case 'calendar_interval':
      return (text) => unlessRefused(() => parseCalendarInterval(text));
    default:
      return () => undefined;
  }
}
