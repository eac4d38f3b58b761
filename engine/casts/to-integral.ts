import { wholeDigits } from '../coercion/decimal-rules';
import { call, clause, sql, when } from '../sql/build';
import { literal } from '../sql/literal';
import { asPhysical } from '../sql/physical-types';
import type { Sql } from '../sql/tree';
import { BIGINT, DOUBLE, INT, type DecimalType, type IntegralKind, type PlainType } from '../types/data-type';
import { INTEGRAL_BITS } from '../types/predicates';
import { powerOfTen } from '../values/decimal';
import { fitsInBits } from '../values/integers';
import type { Value } from '../values/value';
import { tryPhysical, type CastStep, type Conversion } from './conversion';
import { orRejected, reject, rejected } from './failures';

export type IntegralType = PlainType<IntegralKind>;

/** The JavaScript form of an integer that fits the type. */
export function integralValue(value: bigint, type: IntegralType): Value {
  return type.kind === 'bigint' ? value : Number(value);
}

/** The least value that is too large for the type. */
function boundOf(type: IntegralType): bigint {
  return 1n << BigInt(INTEGRAL_BITS[type.kind] - 1);
}

/** Outside ANSI mode an integer that is too large keeps its low bits. */
function narrowed(whole: bigint, original: Value, cast: CastStep<CastStep['from'], IntegralType>): Value {
  const bits = INTEGRAL_BITS[cast.to.kind];
  if (cast.mode !== 'legacy' && !fitsInBits(whole, bits)) return reject('overflow', original, cast);
  return integralValue(BigInt.asIntN(bits, whole), cast.to);
}

/** The low bits of a wider integer, read as signed. */
function lowBits(wide: Sql, to: IntegralType): Sql {
  const bound = boundOf(to);
  return asPhysical(sql`xor(${wide} & ${2n * bound - 1n}, ${bound}) - ${bound}`, to);
}

export const integralToIntegral: Conversion<IntegralType, IntegralType> = {
  compute: (value, cast) => narrowed(BigInt(value as number | bigint), value, cast),
  lower(value, cast) {
    if (INTEGRAL_BITS[cast.from.kind] <= INTEGRAL_BITS[cast.to.kind]) return asPhysical(value, cast.to);
    if (cast.mode === 'legacy') return lowBits(value, cast.to);
    return orRejected('overflow', tryPhysical(value, cast.to), value, cast);
  },
};

export const decimalToIntegral: Conversion<DecimalType, IntegralType> = {
  compute: (value, cast) => narrowed((value as bigint) / powerOfTen(cast.from.scale), value, cast),
  lower(value, cast) {
    // DuckDB's cast rounds, and Spark's drops the fraction.
    const whole = cast.from.scale === 0 ? value : call('trunc', value);
    if (powerOfTen(wholeDigits(cast.from)) <= boundOf(cast.to)) return asPhysical(whole, cast.to);
    if (cast.mode === 'legacy') return lowBits(clause`CAST(${whole} AS HUGEINT)`, cast.to);
    return orRejected('overflow', tryPhysical(whole, cast.to), value, cast);
  },
};

/** Java converts to an int or a long, stopping at the ends of its range, and to the smaller types from an int. */
function javaTarget(to: IntegralType): IntegralType {
  return (to.kind === 'bigint' ? BIGINT : INT) as IntegralType;
}

/** Spark's range test is in doubles, where the largest BIGINT is 2^63. */
function wholeRange(to: IntegralType): [least: number, most: number] {
  return [Number(-boundOf(to)), Number(boundOf(to) - 1n)];
}

function saturated(value: Sql, type: IntegralType): Sql {
  const [least, most] = [-boundOf(type), boundOf(type) - 1n].map((end) => literal(integralValue(end, type), type));
  const limit = literal(Number(boundOf(type)), DOUBLE);
  return when(
    sql`abs(${value}) >= ${limit}`,
    when(call('isnan', value), 0)
      .when(sql`${value} < 0`, least)
      .otherwise(most),
  ).otherwise(asPhysical(call('trunc', value), type));
}

export const floatingToIntegral: Conversion<PlainType<'float' | 'double'>, IntegralType> = {
  compute(value, cast) {
    const whole = Math.trunc(value as number);
    const [least, most] = wholeRange(cast.to);
    if (cast.mode !== 'legacy' && !(whole >= least && whole <= most)) return reject('overflow', value, cast);
    const bound = boundOf(javaTarget(cast.to));
    if (Math.abs(whole) >= bound) return narrowed(whole < 0 ? -bound : bound - 1n, value, cast);
    return narrowed(BigInt(whole || 0), value, cast);
  },
  lower(value, cast) {
    const [double, target] = [asPhysical(value, DOUBLE), javaTarget(cast.to)];
    if (cast.mode === 'legacy') {
      return target.kind === cast.to.kind ? saturated(double, target) : lowBits(saturated(double, target), cast.to);
    }
    const whole = call('trunc', double);
    const [least, most] = wholeRange(cast.to).map((end) => literal(end, DOUBLE));
    const converted = cast.to.kind === 'bigint' ? saturated(double, target) : asPhysical(whole, cast.to);
    return when(sql`${whole} NOT BETWEEN ${least} AND ${most}`, rejected('overflow', value, cast)).otherwise(converted);
  },
};
