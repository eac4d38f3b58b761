import { call, NULL, sql, when } from '../../sql/build';
import type { Sql } from '../../sql/tree';
import { DOUBLE } from '../../types/data-type';
import { scalar } from '../framework/scalar';
import { double, inCapitals, ofDouble, ofTwoDoubles } from './doubles';

/** Spark gives NULL where DuckDB raises an error. */
function logarithm(name: 'ln' | 'log10', x: Sql): Sql {
  return when(sql`${x} <= 0`, NULL).otherwise(call(name, x));
}

export const e = scalar({
  name: 'e',
  summary: 'Gives the base of the natural logarithm.',
  parameters: [],
  returns: DOUBLE,
  display: inCapitals,
  lower: () => double(Math.E),
  examples: [['round(e(), 4)', '2.7183']],
});

export const ln = scalar({
  name: 'ln',
  summary: 'Gives the natural logarithm, or NULL for a number that is not positive.',
  ...ofDouble((x) => logarithm('ln', x)),
  display: 'ln',
  examples: [['ln(e())', '1.0']],
});

export const log = scalar({
  name: 'log',
  summary: 'Gives the logarithm of the last argument, to the base before it or else to base e.',
  overloads: [
    { ...ofDouble((x) => logarithm('ln', x)), display: ([x]) => `LOG(E(), ${x})` },
    { ...ofTwoDoubles((base, x) => sql`${logarithm('ln', x)} / ${logarithm('ln', base)}`), nullable: true },
  ],
  examples: [['log(4, 16)', '2.0']],
});

export const log2 = scalar({
  name: 'log2',
  summary: 'Gives the logarithm to base 2, or NULL for a number that is not positive.',
  ...ofDouble((x) => sql`${logarithm('ln', x)} / ${double(Math.LN2)}`),
  examples: [['log2(1024)', '10.0']],
});

export const log10 = scalar({
  name: 'log10',
  summary: 'Gives the logarithm to base 10, or NULL for a number that is not positive.',
  ...ofDouble((x) => logarithm('log10', x)),
  examples: [['log10(0.01)', '-2.0']],
});

export const log1p = scalar({
  name: 'log1p',
  summary: 'Gives the natural logarithm of 1 plus a number, accurately near zero.',
  // DuckDB has no log1p. The last factor undoes the rounding of the sum.
  ...ofDouble((x) => {
    const sum = sql`1 + ${x}`;
    return when(sql`${sum} = 1`, x)
      .when(sql`${x} <= -1 OR ${x} >= 1`, logarithm('ln', sum))
      .otherwise(sql`ln(${sum}) * (${x} / (${sum} - 1))`);
  }),
  examples: [['log1p(1e-20)', '1.0E-20']],
});
