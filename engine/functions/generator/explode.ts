import { oneOf } from '../../coercion/expected-type';
import type { Expression } from '../../plan/expression';
import { packStruct } from '../../sql/physical-types';
import { arrayType, field, INT, structType } from '../../types/data-type';
import { indexOf, mapItems } from '../collection/lists';
import { ARRAY_OF_STRUCTS, arrayTypeOf, TYPED_ARRAY, TYPED_MAP } from '../collection/operand-types';
import type { CallSite, GeneratedRows } from '../framework/definition';
import { generator } from '../framework/generator';
import { keyword } from '../framework/parameters';
import { scalar } from '../framework/scalar';
import { structColumns } from './struct-columns';

const COLLECTION = [keyword('collection', oneOf(TYPED_ARRAY, TYPED_MAP))];
const STRUCTS = [keyword('input', ARRAY_OF_STRUCTS)];

function inlined([array]: readonly Expression[], site: CallSite): GeneratedRows {
  return { array, columns: (element) => structColumns(element, site) };
}

function exploded([collection]: readonly Expression[], site: CallSite): GeneratedRows {
  if (collection.type.kind === 'map') return inlined([site.invoke('map_entries', collection)], site);
  return { array: collection, columns: (value) => [{ name: 'col', value }] };
}

function explodedWithPositions(args: readonly Expression[], site: CallSite): GeneratedRows {
  const rows = exploded(args, site);
  return {
    array: site.invoke('with_positions', rows.array),
    columns(element) {
      const [position, item] = structColumns(element, site);
      return [position, ...rows.columns(item.value)];
    },
  };
}

function outer(generate: typeof exploded): typeof exploded {
  return (args, site) => ({ ...generate(args, site), outer: true });
}

export const withPositions = scalar({
  name: 'with_positions',
  internal: true,
  summary: 'Pairs each element of an array with its index.',
  parameters: [TYPED_ARRAY],
  returns({ args }) {
    const { element, containsNull } = arrayTypeOf(args[0]);
    return arrayType(structType([field('pos', INT, false), field('col', element, containsNull)]), false);
  },
  lower: ([array]) => mapItems(array, (item, position) => packStruct([indexOf(position), item])),
  examples: [["SELECT pos FROM posexplode(array('x'))", '0']],
});

export const explode = generator({
  name: 'explode',
  summary: 'Gives a row for each element of an array or entry of a map.',
  parameters: COLLECTION,
  generate: exploded,
  examples: [['SELECT explode(array(4, 5))', '4; 5']],
});

export const explodeOuter = generator({
  name: 'explode_outer',
  summary: 'Is explode, with a row of NULL for an empty or NULL collection.',
  parameters: COLLECTION,
  generate: outer(exploded),
  examples: [['SELECT explode_outer(array())', 'NULL']],
});

export const posexplode = generator({
  name: 'posexplode',
  summary: 'Gives a row for each element of an array or entry of a map, with its index from 0.',
  parameters: COLLECTION,
  generate: explodedWithPositions,
  examples: [["SELECT pos FROM posexplode(array('x', 'y'))", '0; 1']],
});

export const posexplodeOuter = generator({
  name: 'posexplode_outer',
  summary: 'Is posexplode, with a row of NULL for an empty or NULL collection.',
  parameters: COLLECTION,
  generate: outer(explodedWithPositions),
  examples: [['SELECT pos FROM posexplode_outer(array())', 'NULL']],
});

export const inline = generator({
  name: 'inline',
  summary: 'Gives a row for each struct in an array, with a column for each field.',
  parameters: STRUCTS,
  generate: inlined,
  examples: [["SELECT col2 FROM inline(array(struct(1, 'x'), struct(2, 'y')))", 'x; y']],
});

export const inlineOuter = generator({
  name: 'inline_outer',
  summary: 'Is inline, with a row of NULL for an empty or NULL array.',
  parameters: STRUCTS,
  generate: outer(inlined),
  examples: [['SELECT inline_outer(CAST(NULL AS ARRAY<STRUCT<id: INT>>))', 'NULL']],
});
