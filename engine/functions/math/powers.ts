import { call, nullIfAnyNull, sql, when } from '../../sql/build';
import type { Operand, Sql } from '../../sql/tree';
import { scalar } from '../framework/scalar';
import { double, NAN, ofDouble, ofTwoDoubles } from './doubles';

export const sqrt = scalar({
  name: 'sqrt',
  summary: 'Gives the square root, or NaN for a negative number.',
  ...ofDouble((x) => when(sql`${x} < 0`, NAN).otherwise(call('sqrt', x))),
  examples: [['sqrt(6.25)', '2.5']],
});

export const cbrt = scalar({
  name: 'cbrt',
  summary: 'Gives the cube root.',
  // The C library's root of 27 is not 3. One step of Newton's method corrects the last digit.
  ...ofDouble((x) => {
    const root = call('cbrt', x);
    return when(sql`${x} = 0 OR isinf(${x})`, x).otherwise(sql`${root} - (${root} - ${x} / ${root} / ${root}) / 3`);
  }),
  examples: [['cbrt(-125)', '-5.0']],
});

export const exp = scalar({
  name: 'exp',
  summary: 'Raises e to a power.',
  ...ofDouble((x) => call('exp', x)),
  examples: [['round(exp(2), 4)', '7.3891']],
});

export const expm1 = scalar({
  name: 'expm1',
  summary: 'Raises e to a power and subtracts 1, accurately near zero.',
  // DuckDB has no expm1. The last factor undoes the rounding of the power.
  ...ofDouble((x) => {
    const power = call('exp', x);
    return when(sql`abs(${x}) >= 1`, sql`${power} - 1`)
      .when(sql`${power} = 1`, x)
      .otherwise(sql`(${power} - 1) * (${x} / ln(${power}))`);
  }),
  examples: [['expm1(1e-20)', '1.0E-20']],
});

/** Java gives NaN for 1 or -1 to a power that is not finite, and C gives 1. */
function raised(base: Operand, exponent: Operand): Sql {
  const power = call('pow', base, exponent);
  if (Number.isFinite(exponent.constant)) return power;
  return when(sql`abs(${base}) = 1 AND NOT isfinite(${exponent})`, NAN).otherwise(power);
}

export const power = scalar({
  name: 'power',
  aliases: ['pow'],
  summary: 'Raises the first number to the power of the second.',
  ...ofTwoDoubles(raised),
  display: (args, { name }) => `${name === 'pow' ? name : 'POWER'}(${args.join(', ')})`,
  examples: [['power(3, 4)', '81.0']],
});

/** Scaling by a power of two is exact, and keeps the squares in range. */
function hypotenuse(x: Sql, y: Sql): Sql {
  const length = (a: Sql, b: Sql): Sql => sql`sqrt(${a} * ${a} + ${b} * ${b})`;
  const scaled = (factor: Sql): Sql => sql`${length(sql`${x} * ${factor}`, sql`${y} * ${factor}`)} / ${factor}`;
  const size = sql`abs(${x}) + abs(${y})`;
  return when(sql`${size} BETWEEN 1e-150 AND 1e150`, length(x, y))
    .when(sql`isinf(${x}) OR isinf(${y})`, nullIfAnyNull([x, y], double(Infinity)))
    .when(sql`${size} < 1`, scaled(double(2 ** 600)))
    .otherwise(scaled(double(2 ** -600)));
}

export const hypot = scalar({
  name: 'hypot',
  summary: 'Gives the square root of the sum of two squares, without overflow on the way.',
  ...ofTwoDoubles(hypotenuse),
  examples: [['hypot(5, 12)', '13.0']],
});
