import { call, sql, when } from '../../sql/build';
import type { Sql } from '../../sql/tree';
import { DOUBLE } from '../../types/data-type';
import { scalar } from '../framework/scalar';
import { double, inCapitals, NAN, ofDouble, ofTwoDoubles } from './doubles';

/** DuckDB raises an error for an infinite angle. */
function ofAngle(name: 'sin' | 'cos' | 'tan', angle: Sql): Sql {
  return when(call('isinf', angle), NAN).otherwise(call(name, angle));
}

/** DuckDB raises an error outside -1 to 1. */
function ofRatio(name: 'asin' | 'acos', ratio: Sql): Sql {
  return when(sql`abs(${ratio}) > 1`, NAN).otherwise(call(name, ratio));
}

export const sin = scalar({
  name: 'sin',
  summary: 'Gives the sine of an angle in radians.',
  ...ofDouble((x) => ofAngle('sin', x)),
  examples: [['sin(pi() / 2)', '1.0']],
});

export const cos = scalar({
  name: 'cos',
  summary: 'Gives the cosine of an angle in radians.',
  ...ofDouble((x) => ofAngle('cos', x)),
  examples: [['cos(pi())', '-1.0']],
});

export const tan = scalar({
  name: 'tan',
  summary: 'Gives the tangent of an angle in radians.',
  ...ofDouble((x) => ofAngle('tan', x)),
  examples: [['round(tan(radians(45)), 6)', '1.0']],
});

export const cot = scalar({
  name: 'cot',
  summary: 'Gives the cotangent of an angle in radians.',
  ...ofDouble((x) => sql`1 / ${ofAngle('tan', x)}`),
  examples: [['round(cot(0.5), 4)', '1.8305']],
});

export const sec = scalar({
  name: 'sec',
  summary: 'Gives the secant of an angle in radians.',
  ...ofDouble((x) => sql`1 / ${ofAngle('cos', x)}`),
  examples: [['sec(pi())', '-1.0']],
});

export const csc = scalar({
  name: 'csc',
  summary: 'Gives the cosecant of an angle in radians.',
  ...ofDouble((x) => sql`1 / ${ofAngle('sin', x)}`),
  examples: [['csc(pi() / 2)', '1.0']],
});

export const asin = scalar({
  name: 'asin',
  summary: 'Gives the angle in radians that has this sine, or NaN if none has.',
  ...ofDouble((x) => ofRatio('asin', x)),
  examples: [['degrees(asin(1))', '90.0']],
});

export const acos = scalar({
  name: 'acos',
  summary: 'Gives the angle in radians that has this cosine, or NaN if none has.',
  ...ofDouble((x) => ofRatio('acos', x)),
  examples: [['degrees(acos(-1))', '180.0']],
});

export const atan = scalar({
  name: 'atan',
  summary: 'Gives the angle in radians that has this tangent.',
  ...ofDouble((x) => call('atan', x)),
  examples: [['degrees(atan(1))', '45.0']],
});

export const atan2 = scalar({
  name: 'atan2',
  summary: 'Gives the angle in radians from the x-axis to a point, given as y and then x.',
  // Adding zero turns -0.0 into 0.0, as Spark does.
  ...ofTwoDoubles((y, x) => call('atan2', sql`${y} + ${double(0)}`, sql`${x} + ${double(0)}`)),
  examples: [['degrees(atan2(3, 0))', '90.0']],
});

export const degrees = scalar({
  name: 'degrees',
  summary: 'Converts radians to degrees.',
  ...ofDouble((x) => sql`${x} * ${double(180 / Math.PI)}`),
  examples: [['degrees(2 * pi())', '360.0']],
});

export const radians = scalar({
  name: 'radians',
  summary: 'Converts degrees to radians.',
  ...ofDouble((x) => sql`${x} * ${double(Math.PI / 180)}`),
  examples: [['radians(90) / pi()', '0.5']],
});

export const pi = scalar({
  name: 'pi',
  summary: "Gives the ratio of a circle's circumference to its diameter.",
  parameters: [],
  returns: DOUBLE,
  display: inCapitals,
  lower: () => double(Math.PI),
  examples: [['round(pi(), 4)', '3.1416']],
});
