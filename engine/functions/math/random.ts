import { ANY, exactly, NUMERIC, oneOf } from '../../coercion/expected-type';
import { quoteName } from '../../errors/names';
import { SqlError } from '../../errors/sql-error';
import type { Expression } from '../../plan/expression';
import { isFoldable } from '../../plan/traverse';
import { call, sql, typed } from '../../sql/build';
import { host } from '../../sql/host';
import { withTrait, type Operand, type Sql } from '../../sql/tree';
import { BIGINT, DOUBLE, FLOAT, INT, type DataType } from '../../types/data-type';
import { isIntegral } from '../../types/predicates';
import { bitsOf } from '../arithmetic/integer-range';
import { fold } from '../framework/bind-arguments';
import type { CallSite } from '../framework/definition';
import { unexpectedInput } from '../framework/errors';
import { constant, optional } from '../framework/parameters';
import { scalar, type ScalarForm } from '../framework/scalar';
import { XorShiftRandom } from './random-sequences';

const SEED = exactly(oneOf(INT, BIGINT));

type Draw = 'nextDouble' | 'nextGaussian';

/** With a seed, one sequence serves all the rows, as it does in Spark's first partition. */
function drawn(draw: Draw, seed: Operand | undefined): Sql {
  if (seed) {
    const sequence = new XorShiftRandom(BigInt((seed.constant as number | bigint | null) ?? 0));
    return host(DOUBLE, [], () => sequence[draw](), { volatile: true });
  }
  const uniform = withTrait(call('random'), 'volatile');
  // The Box-Muller transform, over two separate draws.
  return draw === 'nextDouble' ? uniform : sql`sqrt(-2 * ln(1 - ${uniform})) * cos(2 * pi() * ${uniform})`;
}

function foldSeed(site: CallSite): Expression[] {
  return site.args.map((seed) => {
    if (!isFoldable(seed)) {
      throw new SqlError('SEED_EXPRESSION_IS_UNFOLDABLE', `The seed of ${quoteName(site.name)} must be a constant.`);
    }
    if (seed.type.kind === 'void' || SEED.accepts(seed.type)) return fold(seed, site);
    throw unexpectedInput(site.name, 0, seed, SEED);
  });
}

function drawForm(name: string, draw: Draw): ScalarForm {
  return {
    parameters: [optional(ANY)],
    coerce: foldSeed,
    returns: DOUBLE,
    nullable: false,
    display: name,
    javascript: 'sometimes',
    lower: (args) => drawn(draw, args.at(0)),
  };
}

export const rand = scalar({
  name: 'rand',
  aliases: ['random'],
  summary: 'Draws a number evenly from 0 up to 1. A seed makes the sequence repeatable.',
  deterministic: false,
  ...drawForm('rand', 'nextDouble'),
  examples: [['round(rand(42), 4)', '0.6192']],
});

export const randn = scalar({
  name: 'randn',
  summary: 'Draws a number from the standard normal distribution. A seed makes the sequence repeatable.',
  deterministic: false,
  ...drawForm('randn', 'nextGaussian'),
  examples: [['round(randn(42), 4)', '2.3845']],
});

/** Of two decimals Spark takes the one with more digits, whether or not it holds the other. */
function uniformType({ types: [low, high] }: CallSite): DataType {
  if (isIntegral(low) && isIntegral(high)) return bitsOf(low) > bitsOf(high) ? low : high;
  if (low.kind === 'double' || high.kind === 'double') return DOUBLE;
  if (low.kind === 'float' || high.kind === 'float') return FLOAT;
  if (low.kind !== 'decimal') return high;
  return high.kind === 'decimal' && high.precision >= low.precision ? high : low;
}

export const uniform = scalar({
  name: 'uniform',
  summary: 'Draws a number evenly between two constants, in their type. A seed makes the sequence repeatable.',
  deterministic: false,
  parameters: [constant(exactly(NUMERIC)), constant(exactly(NUMERIC)), optional(constant(SEED))],
  returns: uniformType,
  javascript: 'sometimes',
  lower(args, context) {
    const [low, high] = args.slice(0, 2).map((bound) => context.cast(bound, DOUBLE));
    const value = sql`${low} + (${high} - ${low}) * ${drawn('nextDouble', args.at(2))}`;
    return context.cast(typed(value, DOUBLE), context.type);
  },
  examples: [['uniform(10, 20, 42)', '16']],
});
