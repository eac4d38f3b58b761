import { exactly, NUMERIC, oneOf } from '../../coercion/expected-type';
import { checkLimit } from '../../limits/limit';
import { FORMATTED_PLACES } from '../../limits/strings';
import { call, sql, text, typed, when } from '../../sql/build';
import { host, type HostFunction } from '../../sql/host';
import { literal } from '../../sql/literal';
import { asPhysical } from '../../sql/physical-types';
import { share } from '../../sql/share';
import type { Operand, Sql } from '../../sql/tree';
import { BIGINT, DOUBLE, INT, STRING, type DataType } from '../../types/data-type';
import { isIntegral } from '../../types/predicates';
import { magnitude } from '../../values/integers';
import type { LoweringCall } from '../framework/lowering-call';
import { folded } from '../framework/parameters';
import { scalar } from '../framework/scalar';
import { parseDecimalFormat, writeDecimalFormat, type DecimalFormat } from './formats/decimal-format';
import { doubleMagnitude, isNegativeDouble } from './formats/digits';

/** Within this many digits, a double's shortest form and its exact value round alike. */
const RELIABLE_DIGITS = 15;
const MOST_DOUBLE_PLACES = 340;
const MOST_BIGINT_DIGITS = 18;

function patternFor(given: number | string, type: DataType): string {
  if (typeof given === 'string') return given || '#,##0';
  checkLimit(FORMATTED_PLACES, given);
  const places = type.kind === 'decimal' ? given : Math.min(given, MOST_DOUBLE_PLACES);
  return places === 0 ? '#,##0' : `#,##0.${'0'.repeat(places)}`;
}

function write(value: number | bigint, type: DataType, format: DecimalFormat): string {
  if (type.kind === 'decimal' || isIntegral(type)) {
    const digits = magnitude(BigInt(value)) * BigInt(format.multiplier);
    return writeDecimalFormat({ digits, exponent: type.kind === 'decimal' ? -type.scale : 0 }, value < 0, format);
  }
  const scaled = Number(value) * format.multiplier;
  if (Number.isNaN(scaled)) return 'NaN';
  const size = Number.isFinite(scaled) ? doubleMagnitude(scaled) : undefined;
  return writeDecimalFormat(size, isNegativeDouble(scaled), format);
}

function formatter(type: DataType): HostFunction {
  let last: { given: number | string; format: DecimalFormat } | undefined;
  return (value: number | bigint, given: number | string) => {
    if (typeof given === 'number' && given < 0) return null;
    if (last?.given !== given) last = { given, format: parseDecimalFormat(patternFor(given, type)) };
    return write(value, type, last.format);
  };
}

function withCommas(whole: Sql): Sql {
  return call('format', text('{:,}'), asPhysical(whole, BIGINT));
}

/** Regroups the plain text of a number that is not negative. Java keeps the sign of one that rounds to zero. */
function regrouped(plain: Sql, isNegative: Sql, places: number): Sql {
  return share([plain], (digits) => {
    const whole = withCommas(sql`'0' || split_part(${digits}, '.', 1)`);
    const fraction = places === 0 ? text('') : sql`'.' || rpad(split_part(${digits}, '.', 2), ${places}, '0')`;
    return sql`${when(isNegative, text('-')).otherwise(text(''))} || ${whole} || ${fraction}`;
  });
}

function formatNatively(value: Operand, places: number, hosted: Sql, { invoke }: LoweringCall): Sql {
  const { type } = value;
  if (isIntegral(type)) return sql`${withCommas(value)} || ${text(places === 0 ? '' : `.${'0'.repeat(places)}`)}`;
  if (type.kind === 'decimal') {
    const rounded = invoke('bround', typed(call('abs', value), type), literal(places, INT));
    const native = regrouped(asPhysical(rounded, STRING), sql`${value} < 0`, places);
    if (type.precision - type.scale <= MOST_BIGINT_DIGITS) return native;
    return when(sql`abs(${asPhysical(value, DOUBLE)}) >= 1e18`, hosted).otherwise(native);
  }
  const size = call('abs', asPhysical(value, DOUBLE));
  const native = regrouped(call('printf', text(`%.${places}f`), size), call('signbit', value), places);
  // DuckDB sends an exact tie upwards, and Java to the even digit. Only a multiple of this power of two is a tie.
  const mayTie = sql`${size} * ${2 ** (places + 1)} % 2 = 1`;
  return when(sql`${size} >= ${10 ** (RELIABLE_DIGITS - places)} OR ${mayTie}`, hosted).otherwise(native);
}

export const formatNumber = scalar({
  name: 'format_number',
  summary: "Writes a number with commas and so many decimal places, or in a pattern of Java's `DecimalFormat`.",
  parameters: [exactly(NUMERIC), folded(exactly(oneOf(INT, STRING)))],
  returns: STRING,
  nullable: true,
  javascript: 'sometimes',
  lower(args, lowering) {
    const [value, { constant: places }] = args;
    const hosted = host(STRING, args, formatter(value.type));
    const isUsual = typeof places === 'number' && places >= 0 && places < RELIABLE_DIGITS;
    return isUsual && value.constant === undefined ? formatNatively(value, places, hosted, lowering) : hosted;
  },
  examples: [
    ['format_number(9876543.215, 2)', '9,876,543.22'],
    ["format_number(0.375, '0.0%')", '37.5%'],
  ],
});
