/** Floats as Java prints them. DuckDB writes the digits wherever they are Java's, and JavaScript elsewhere. */
import { call, isNull, NULL, sql, text, when } from '../sql/build';
import { host } from '../sql/host';
import { asPhysical } from '../sql/physical-types';
import type { Operand, Sql } from '../sql/tree';
import { FLOAT, STRING } from '../types/data-type';
import { formatDouble, formatFloat } from '../values/float-format';

function replaced(value: Sql, pattern: RegExp, replacement: string): Sql {
  return call('regexp_replace', value, text(pattern.source), text(replacement));
}

function hasNoExponent(value: Sql): Sql {
  return sql`abs(${value}) >= 1e-3 AND abs(${value}) < 1e7 OR ${value} = 0`;
}

export function floatText(value: Operand): Sql {
  const digits = asPhysical(value, STRING);
  // Halfway between two shortest forms, DuckDB writes the exact value and Java the form that ends in an even digit.
  const even = replaced(replaced(digits, /25$/, '2'), /75$/, '8');
  return when(sql`NOT ${hasNoExponent(value)}`, host(STRING, [value], formatFloat))
    .when(sql`NOT ends_with(${digits}, '5')`, digits)
    .when(sql`${asPhysical(even, FLOAT)} = ${value}`, even)
    .otherwise(digits);
}

/** From `12345678.9`. */
function largeText(digits: Sql, size: Sql): Sql {
  const mantissa = replaced(sql`replace(${digits}, '.', '')`, /^(-?\d)(\d+?)0*$/, String.raw`\1.\2`);
  return sql`${mantissa} || 'E' || (length(CAST(CAST(trunc(${size}) AS BIGINT) AS VARCHAR)) - 1)`;
}

/** From `0.00012` or `1.2e-05`. */
function smallText(digits: Sql): Sql {
  const withExponent = replaced(digits, /^(-?)0\.000(\d+)$/, String.raw`\1\2e-4`);
  return sql`replace(${replaced(withExponent, /(\d)\.?(\d*)e-0?/, String.raw`\1.\2E-`)}, '.E', '.0E')`;
}

export function doubleText(value: Operand): Sql {
  const [digits, size] = [asPhysical(value, STRING), call('abs', value)];
  const hosted = host(STRING, [value], formatDouble);
  // Java gives some powers of two one digit more than they need.
  const small = when(sql`pow(2, round(log2(${size}))) = ${size}`, hosted).otherwise(smallText(digits));
  return when(hasNoExponent(value), digits)
    .when(sql`${size} >= 1e7 AND ${size} < 1e15`, largeText(digits, size))
    .when(sql`${size} > 1e-300 AND ${size} < 1e-3`, small)
    .when(isNull(value), NULL)
    .otherwise(hosted);
}
