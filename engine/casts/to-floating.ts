import { call, clause, sql, when } from '../sql/build';
import { literal } from '../sql/literal';
import { asPhysical } from '../sql/physical-types';
import { DOUBLE, FLOAT, type DecimalType, type PlainType } from '../types/data-type';
import { formatDecimal, powerOfTen } from '../values/decimal';
import { parseFloating } from '../values/number-parse';
import { plainCast, type Conversion } from './conversion';
import type { IntegralType } from './to-integral';

export type FloatingType = PlainType<'float' | 'double'>;

const LARGEST_FLOAT = 2 ** 128 - 2 ** 104;
/** Halfway from the largest FLOAT to the next power of two: from here on a double rounds to infinity. */
const FLOAT_OVERFLOW = 2 ** 128 - 2 ** 103;

/** DuckDB divides the unscaled value by a power of ten, which rounds correctly only while both are held exactly. */
const EXACT = { float: { digits: 7, scale: 10 }, double: { digits: 15, scale: 22 } } as const;

export const integralToFloating: Conversion<IntegralType, FloatingType> = {
  compute: (value, { to }) => parseFloating(String(value), to.kind) ?? null,
  lower: plainCast,
};

export const floatingToFloating: Conversion<FloatingType, FloatingType> = {
  compute: (value, { to }) => (to.kind === 'float' ? Math.fround(value as number) : value),
  lower(value, { to }) {
    if (to.kind === 'double') return asPhysical(value, to);
    // DuckDB raises an error where Java rounds.
    const end = when(sql`abs(${value}) < ${literal(FLOAT_OVERFLOW, DOUBLE)}`, literal(LARGEST_FLOAT, FLOAT)).otherwise(
      literal(Infinity, FLOAT),
    );
    const isTooLarge = sql`abs(${value}) > ${literal(LARGEST_FLOAT, DOUBLE)} AND isfinite(${value})`;
    return when(isTooLarge, sql`${call('sign', value)} * ${end}`).otherwise(asPhysical(value, to));
  },
};

export const decimalToFloating: Conversion<DecimalType, FloatingType> = {
  compute: (value, { from, to }) => parseFloating(formatDecimal(value as bigint, from.scale), to.kind) ?? null,
  lower(value, { from, to }) {
    const exact = EXACT[to.kind];
    if (from.precision <= exact.digits) return asPhysical(value, to);
    const throughText = asPhysical(clause`CAST(${value} AS VARCHAR)`, to);
    if (from.scale > exact.scale) return throughText;
    const isSmall = sql`abs(${value}) < ${literal(powerOfTen(exact.digits), from)}`;
    return when(isSmall, asPhysical(value, to)).otherwise(throughText);
  },
};
