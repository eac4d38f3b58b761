import { ANY } from '../../coercion/expected-type';
import type { Expression } from '../../plan/expression';
import { THREE_VALUED_EXISTS } from '../../settings/definitions/collections';
import { call, NULL, nullIfAnyNull, sql, when } from '../../sql/build';
import { literal } from '../../sql/literal';
import { share } from '../../sql/share';
import { hasTrait, type Operand, type Sql } from '../../sql/tree';
import { arrayType, BOOLEAN, INT, type DataType } from '../../types/data-type';
import { sameStructure } from '../../types/predicates';
import { asNullable } from '../../types/transform';
import type { CallSite } from '../framework/definition';
import { unexpectedInput } from '../framework/errors';
import { firstType } from '../framework/form';
import { lambdaOf, optional } from '../framework/parameters';
import { scalar, type ScalarForm } from '../framework/scalar';
import { foldItems } from './fold-items';
import { applyLambda, CONDITION, elementOf, hasNullableCollection, type LambdaParameter } from './lambdas';
import { hasNull, indexOf, keepItems, mapItems, zipItems } from './lists';
import { TYPED_ARRAY } from './operand-types';

function elementAndIndex([array]: readonly Expression[], arity: number): LambdaParameter[] {
  return arity === 2 ? [elementOf(array), { type: INT, nullable: false }] : [elementOf(array)];
}

function arrayOfResults({ args }: CallSite): DataType {
  const { type, nullable } = args[args.length - 1];
  return arrayType(type, nullable);
}

export const transform = scalar({
  name: 'transform',
  summary: 'Applies a function to each element. A second parameter receives the index, from 0.',
  parameters: [TYPED_ARRAY, lambdaOf(elementAndIndex)],
  returns: arrayOfResults,
  nullable: hasNullableCollection,
  lower: ([array, change]) => mapItems(array, (item, position) => applyLambda(change, item, indexOf(position))),
  examples: [['transform(array(4, 5), (x, i) -> x * 10 + i)', '[40,51]']],
});

export const filter = scalar({
  name: 'filter',
  summary: 'Keeps the elements for which a condition is true. A second parameter receives the index, from 0.',
  parameters: [TYPED_ARRAY, lambdaOf(elementAndIndex, CONDITION)],
  returns: firstType,
  nullable: hasNullableCollection,
  lower: ([array, test]) => keepItems(array, (item, position) => applyLambda(test, item, indexOf(position))),
  examples: [['filter(array(4, 5, 6), x -> x > 4)', '[5,6]']],
});

/** OR over the elements if `decisive` is true, and AND if it is false. */
function quantify(array: Operand, test: Operand, decisive: boolean): Sql {
  const [found, notFound] = [literal(decisive, BOOLEAN), literal(!decisive, BOOLEAN)];
  const results = mapItems(array, (item) => applyLambda(test, item));
  if (!hasTrait(applyLambda(test, NULL), 'raises')) {
    return share([results], (all) =>
      when(call('list_contains', all, found), found)
        .when(hasNull(all), NULL)
        .otherwise(nullIfAnyNull([array], notFound)),
    );
  }
  // Spark stops at the element that decides, so those after it must not raise.
  const folded = foldItems(array, notFound, (sofar, item) => {
    const result = applyLambda(test, item);
    const combined = decisive ? sql`${sofar} OR ${result}` : sql`${sofar} AND ${result}`;
    return when(sql`${sofar} = ${found}`, found).otherwise(combined);
  });
  return nullIfAnyNull([array], folded);
}

function quantifier(decisive: boolean): ScalarForm {
  return {
    parameters: [TYPED_ARRAY, lambdaOf(([array]) => [elementOf(array)], CONDITION)],
    returns: BOOLEAN,
    lower([array, test], { settings }) {
      const answer = quantify(array, test, decisive);
      if (!decisive || settings.get(THREE_VALUED_EXISTS)) return answer;
      return nullIfAnyNull([array], sql`${answer} IS TRUE`);
    },
  };
}

export const exists = scalar({
  name: 'exists',
  summary: 'Tells whether a condition is true for some element.',
  ...quantifier(true),
  examples: [['exists(array(4, 5), x -> x > 4)', 'true']],
});

export const forall = scalar({
  name: 'forall',
  summary: 'Tells whether a condition is true for every element.',
  ...quantifier(false),
  examples: [['forall(array(4, 5), x -> x > 4)', 'false']],
});

export const zipWith = scalar({
  name: 'zip_with',
  summary: 'Applies a function to the elements at each position of two arrays. The shorter is filled with NULL.',
  parameters: [
    TYPED_ARRAY,
    TYPED_ARRAY,
    lambdaOf((arrays) => arrays.map((array) => ({ ...elementOf(array), nullable: true }))),
  ],
  returns: arrayOfResults,
  nullable: hasNullableCollection,
  lower: ([left, right, combine]) => zipItems([left, right], (items) => applyLambda(combine, ...items)),
  examples: [['zip_with(array(4, 5), array(10, 20), (a, b) -> a + b)', '[14,25]']],
});

const stateOf = ({ type }: Expression): LambdaParameter => ({ type: asNullable(type), nullable: true });

const NO_FINISH = 'lambdafunction(namedlambdavariable(), namedlambdavariable())';

export const aggregate = scalar({
  name: 'aggregate',
  aliases: ['reduce'],
  summary: 'Merges each element into a state, starting from an initial one, then applies an optional last function.',
  parameters: [
    TYPED_ARRAY,
    ANY,
    lambdaOf(([array, initial]) => [stateOf(initial), elementOf(array)]),
    optional(lambdaOf(([, initial]) => [stateOf(initial)])),
  ],
  coerce({ name, args, types }) {
    if (sameStructure(types[1], types[2])) return args;
    throw unexpectedInput(name, 2, args[2], types[1]);
  },
  returns: ({ args }) => (args[3] ?? stateOf(args[1])).type,
  nullable: ({ args }) => args[0].nullable || (args[3]?.nullable ?? true),
  display: ([array, initial, merge, finish = NO_FINISH], { name }) =>
    `${name}(${array}, ${initial}, ${merge}, ${finish})`,
  lower([array, initial, merge, finish]) {
    const state = foldItems(array, initial, (sofar, item) => applyLambda(merge, sofar, item));
    return nullIfAnyNull([array], finish ? applyLambda(finish, state) : state);
  },
  examples: [['aggregate(array(4, 5, 6), 0, (total, x) -> total + x, total -> -total)', '-15']],
});
