import { ANY_ARRAY, exactly, oneOf } from '../../coercion/expected-type';
import type { Literal } from '../../plan/expression';
import { call } from '../../sql/build';
import type { HostFunction } from '../../sql/host';
import { withTrait } from '../../sql/tree';
import { BIGINT, INT } from '../../types/data-type';
import type { Value } from '../../values/value';
import type { CallSite } from '../framework/definition';
import { firstType } from '../framework/form';
import { constant } from '../framework/parameters';
import { scalar } from '../framework/scalar';
import { mapItems } from './lists';
import { MersenneTwister } from './mersenne-twister';

/** One stream of numbers serves all the rows, as it does in one of Spark's partitions. */
function seededShuffle({ args }: CallSite): HostFunction {
  const random = new MersenneTwister(BigInt(((args[1] as Literal).value as number | bigint | null) ?? 0));
  return (items: readonly Value[]): Value => {
    const shuffled: Value[] = [];
    for (const [index, item] of items.entries()) {
      const place = random.below(index + 1);
      shuffled[index] = shuffled[place];
      shuffled[place] = item;
    }
    return shuffled;
  };
}

export const shuffle = scalar({
  name: 'shuffle',
  summary: 'Puts the elements of an array in a random order, which a seed makes repeatable.',
  deterministic: false,
  overloads: [
    {
      parameters: [ANY_ARRAY],
      returns: firstType,
      lower([array]) {
        const draws = mapItems(array, () => withTrait(call('random'), 'volatile'));
        return call('list_select', array, call('list_grade_up', draws));
      },
    },
    {
      parameters: [ANY_ARRAY, constant(exactly(oneOf(INT, BIGINT)))],
      returns: firstType,
      display: ([array]) => `shuffle(${array})`,
      evaluate: seededShuffle,
    },
  ],
  examples: [['sort_array(shuffle(array(4, 5, 6)))', '[4,5,6]']],
});
