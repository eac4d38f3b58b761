import { call, sql, when } from '../../sql/build';
import type { Sql } from '../../sql/tree';
import { share } from '../../sql/share';
import { scalar } from '../framework/scalar';
import { double, NAN, ofDouble } from './doubles';

/** From here on a square overflows. DuckDB counts NaN as larger still. */
const TOO_LARGE_TO_SQUARE = double(Math.sqrt(Number.MAX_VALUE));

function lnOfTwice(x: Sql): Sql {
  return sql`ln(${x}) + ${double(Math.LN2)}`;
}

export const sinh = scalar({
  name: 'sinh',
  summary: 'Gives the hyperbolic sine.',
  ...ofDouble((x) => call('sinh', x)),
  examples: [['round(sinh(2), 4)', '3.6269']],
});

export const cosh = scalar({
  name: 'cosh',
  summary: 'Gives the hyperbolic cosine.',
  ...ofDouble((x) => call('cosh', x)),
  examples: [['round(cosh(2), 4)', '3.7622']],
});

export const tanh = scalar({
  name: 'tanh',
  summary: 'Gives the hyperbolic tangent.',
  ...ofDouble((x) => call('tanh', x)),
  examples: [['round(tanh(2), 4)', '0.964']],
});

export const asinh = scalar({
  name: 'asinh',
  summary: 'Gives the inverse hyperbolic sine.',
  // Spark uses the textbook formula, in which a large negative number cancels to zero.
  ...ofDouble((x) =>
    share([sql`${x} + sqrt(${x} * ${x} + 1)`], (sum) =>
      when(sql`abs(${x}) >= ${TOO_LARGE_TO_SQUARE}`, sql`sign(${x}) * ${lnOfTwice(call('abs', x))}`)
        .when(sql`${sum} = 0`, double(-Infinity))
        .otherwise(call('ln', sum)),
    ),
  ),
  examples: [['round(asinh(2), 4)', '1.4436']],
});

export const acosh = scalar({
  name: 'acosh',
  summary: 'Gives the inverse hyperbolic cosine, or NaN below 1.',
  ...ofDouble((x) =>
    when(sql`${x} < 1`, NAN)
      .when(sql`${x} >= ${TOO_LARGE_TO_SQUARE}`, lnOfTwice(x))
      .otherwise(sql`ln(${x} + sqrt(${x} * ${x} - 1))`),
  ),
  examples: [['round(acosh(2), 4)', '1.317']],
});

export const atanh = scalar({
  name: 'atanh',
  summary: 'Gives the inverse hyperbolic tangent, or NaN outside -1 to 1.',
  ...ofDouble((x) =>
    when(sql`abs(${x}) > 1`, NAN)
      .when(sql`abs(${x}) = 1`, sql`${x} * ${double(Infinity)}`)
      .otherwise(call('atanh', x)),
  ),
  examples: [['round(atanh(0.5), 4)', '0.5493']],
});
