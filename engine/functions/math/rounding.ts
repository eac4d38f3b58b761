import { ANY, ANY_DECIMAL, INTEGRAL, NUMERIC, oneOf } from '../../coercion/expected-type';
import { quoteName } from '../../errors/names';
import { SqlError } from '../../errors/sql-error';
import type { Expression, Literal } from '../../plan/expression';
import { isFoldable } from '../../plan/traverse';
import { call, sql, typed, when } from '../../sql/build';
import { literal } from '../../sql/literal';
import type { Operand, Sql } from '../../sql/tree';
import { BIGINT, DOUBLE, INT, type DataType } from '../../types/data-type';
import { isIntegral } from '../../types/predicates';
import type { Value } from '../../values/value';
import { fold } from '../framework/bind-arguments';
import type { CallSite } from '../framework/definition';
import type { LoweringCall } from '../framework/lowering-call';
import { constant, optional } from '../framework/parameters';
import { scalar, type ScalarForm } from '../framework/scalar';
import { ofDouble } from './doubles';
import { roundDecimal, roundedDecimalType, roundInteger } from './round-exact';
import { roundDouble } from './round-floating';
import { FURTHEST_PLACE, type Rounding } from './rounded-values';

function placesOf(value: Value | undefined): number {
  return Math.max(-FURTHEST_PLACE, Math.min(FURTHEST_PLACE, Number(value)));
}

function roundedType({ args, types: [type] }: CallSite): DataType {
  return type.kind === 'decimal' ? roundedDecimalType(type, placesOf((args[1] as Literal).value)) : type;
}

function roundTo([value, scale]: readonly Operand[], rounding: Rounding, context: LoweringCall): Sql {
  if (scale.constant === null) return literal(null, context.type);
  const places = placesOf(scale.constant);
  if (value.type.kind === 'decimal') return roundDecimal(value, places, rounding, context);
  if (isIntegral(value.type)) return roundInteger(value, places, rounding, context);
  if (value.type.kind === 'double') return roundDouble(value, places, rounding);
  // Spark rounds a FLOAT by the digits of the same value as a DOUBLE.
  const rounded = roundDouble(context.cast(value, DOUBLE), places, rounding);
  return context.cast(typed(rounded, DOUBLE), value.type);
}

function nearestForm(rounding: Rounding): ScalarForm {
  return {
    parameters: [NUMERIC, optional(constant(INT), 0)],
    returns: roundedType,
    nullable: true,
    javascript: 'sometimes',
    lower: (args, context) => roundTo(args, rounding, context),
  };
}

function checkScale(site: CallSite): Expression[] {
  const [value, written] = site.args;
  const scale = written.type.kind === 'int' && isFoldable(written) ? (fold(written, site) as Literal) : undefined;
  if (scale && scale.value !== null) return [value, scale];
  throw new SqlError('NON_FOLDABLE_ARGUMENT', `The scale of ${quoteName(site.name)} must be a constant INT.`);
}

const DOUBLE_OR_EXACT = oneOf(DOUBLE, ANY_DECIMAL, INTEGRAL);

function directedForms(rounding: 'ceiling' | 'floor'): ScalarForm[] {
  const toWhole: ScalarForm = {
    parameters: [DOUBLE_OR_EXACT],
    returns({ types: [type] }) {
      if (type.kind !== 'decimal') return BIGINT;
      return type.scale === 0 ? type : roundedDecimalType(type, 0);
    },
    nullable: true,
    display: ([value], { name }) => `${name === 'ceiling' ? name : name.toUpperCase()}(${value})`,
    lower([value], context) {
      if (value.type.kind === 'decimal') return roundDecimal(value, 0, rounding, context);
      // Even in ANSI mode, Spark stops at the ends of the range and turns NaN into zero.
      return context.cast(isIntegral(value.type) ? value : typed(call(rounding, value), DOUBLE), BIGINT, 'legacy');
    },
  };
  const toScale: ScalarForm = { ...nearestForm(rounding), parameters: [ANY_DECIMAL, ANY], coerce: checkScale };
  return [toWhole, toScale];
}

export const round = scalar({
  name: 'round',
  summary: 'Rounds to a number of decimal places, which may be negative. A half goes away from zero.',
  ...nearestForm('half-up'),
  examples: [
    ['round(1.245, 2)', '1.25'],
    ['round(-1250, -2)', '-1300'],
  ],
});

export const bround = scalar({
  name: 'bround',
  summary: 'Rounds to a number of decimal places, which may be negative. A half goes to the even digit.',
  ...nearestForm('half-even'),
  examples: [['bround(1.245, 2)', '1.24']],
});

export const ceil = scalar({
  name: 'ceil',
  aliases: ['ceiling'],
  summary: 'Rounds up, to a whole number or to a number of decimal places.',
  overloads: directedForms('ceiling'),
  examples: [
    ['ceil(-7.8)', '-7'],
    ['ceil(7.812, 1)', '7.9'],
  ],
});

export const floor = scalar({
  name: 'floor',
  summary: 'Rounds down, to a whole number or to a number of decimal places.',
  overloads: directedForms('floor'),
  examples: [
    ['floor(-7.2)', '-8'],
    ['floor(789, -2)', '700'],
  ],
});

export const rint = scalar({
  name: 'rint',
  summary: 'Gives the nearest whole DOUBLE. A half goes to the even one.',
  ...ofDouble((x) => when(sql`abs(${x} - trunc(${x})) = 0.5`, sql`2 * round(${x} / 2)`).otherwise(call('round', x))),
  display: 'rint',
  examples: [['rint(6.5)', '6.0']],
});
