/** The argument of a percentile function that says where to look: a fraction, or an array of them. */
import { castTo } from '../../coercion/cast-to';
import { implicitType } from '../../coercion/expected-type';
import type { Expression } from '../../plan/expression';
import { isFoldable } from '../../plan/traverse';
import { literal } from '../../sql/literal';
import type { Operand, Sql } from '../../sql/tree';
import { arrayType, DOUBLE, type DataType } from '../../types/data-type';
import { itemAt } from '../collection/lists';
import type { AggregateLoweringCall } from '../framework/aggregate';
import { fold } from '../framework/bind-arguments';
import type { CallSite } from '../framework/definition';
import { notFoldable, unexpectedInput } from '../framework/errors';
import { checkRange, requiredValue } from './misuse';

/** The arguments, with the one at `index` checked and folded as a fraction or an array of fractions. */
export function withFractions(index: number): (site: CallSite) => Expression[] {
  return (site) => {
    const { name, args, settings } = site;
    const given = args[index];
    const expected = given.type.kind === 'array' ? arrayType(DOUBLE, false) : DOUBLE;
    const mayHoldNull = given.type.kind === 'array' && given.type.containsNull;
    if (mayHoldNull || !implicitType(given.type, expected, settings.ansi)) {
      throw unexpectedInput(name, index, given, expected);
    }
    if (!isFoldable(given)) throw notFoldable(name, index, given);
    const folded = fold(castTo(given, expected, settings), site);
    const fractions = [requiredValue(name, 'the percentage', folded)].flat() as number[];
    for (const fraction of fractions) checkRange(name, 'a percentage', fraction, 0, 1);
    return args.with(index, folded);
  };
}

export function resultType(element: DataType, fractions: DataType): DataType {
  return fractions.kind === 'array' ? arrayType(element, false) : element;
}

/** One value or an array, as the fractions were given. No fractions give NULL. */
export function shaped(given: Operand, context: AggregateLoweringCall, compute: (fractions: number[]) => Sql): Sql {
  const fractions = [given.constant].flat() as number[];
  if (fractions.length === 0) return context.aggregate('first', [literal(null, context.type)]);
  return given.type.kind === 'array' ? compute(fractions) : itemAt(compute(fractions), 1);
}
