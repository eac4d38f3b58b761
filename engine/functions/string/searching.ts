import { call, isNull, nullIfAnyNull, sql, when } from '../../sql/build';
import { host } from '../../sql/host';
import { asPhysical } from '../../sql/physical-types';
import { share } from '../../sql/share';
import type { Operand, Sql } from '../../sql/tree';
import { BOOLEAN, INT, STRING } from '../../types/data-type';
import { optional } from '../framework/parameters';
import { scalar, type ScalarForm } from '../framework/scalar';
import { asBuffer, stringsUnlessAllBinary, TEXT_OR_BYTES } from './text-or-bytes';

function containmentForm(native: string, inBytes: (whole: Buffer, part: Buffer) => boolean): ScalarForm {
  return {
    parameters: [TEXT_OR_BYTES, TEXT_OR_BYTES],
    coerce: (site) => stringsUnlessAllBinary(site.args, site),
    returns: BOOLEAN,
    javascript: 'sometimes',
    lower: (args) =>
      args[0].type.kind === 'binary'
        ? host(BOOLEAN, args, (whole: Uint8Array, part: Uint8Array) => inBytes(asBuffer(whole), asBuffer(part)))
        : call(native, ...args),
  };
}

export const contains = scalar({
  name: 'contains',
  summary: 'Tells whether a string or binary has another in it.',
  ...containmentForm('contains', (whole, part) => whole.includes(part)),
  examples: [["contains('firesteel', 'rest')", 'true']],
});

export const startsWith = scalar({
  name: 'startswith',
  summary: 'Tells whether a string or binary starts with another.',
  ...containmentForm('starts_with', (whole, part) => whole.subarray(0, part.length).equals(part)),
  examples: [["startswith('firesteel', 'fir')", 'true']],
});

export const endsWith = scalar({
  name: 'endswith',
  summary: 'Tells whether a string or binary ends with another.',
  ...containmentForm('ends_with', (whole, part) => whole.subarray(whole.length - part.length).equals(part)),
  examples: [["endswith('firesteel', 'eel')", 'true']],
});

export const instr = scalar({
  name: 'instr',
  summary: 'Gives the position, from 1, at which the second string first occurs in the first, or 0.',
  parameters: [STRING, STRING],
  returns: INT,
  lower: ([whole, part]) => asPhysical(call('instr', whole, part), INT),
  examples: [["instr('firesteel', 'e')", '4']],
});

/** A NULL start gives 0, and the empty string is at 1 wherever the search starts. */
function locateFrom(part: Operand, whole: Operand, start: Operand): Sql {
  if (start.constant === 1) return call('instr', whole, part);
  const position = share([call('instr', call('substring', whole, start), part)], (found) =>
    when(sql`${start} < 1`, 0)
      .when(sql`${part} = '' OR ${found} = 0`, found)
      .otherwise(sql`${found} + ${start} - 1`),
  );
  return when(isNull(start), 0).otherwise(nullIfAnyNull([part, whole], position));
}

export const locate = scalar({
  name: 'locate',
  aliases: ['position'],
  summary: 'Gives the position at which the first string occurs in the second, at or after a start, or 0.',
  parameters: [STRING, STRING, optional(INT, 1)],
  returns: INT,
  nullable: ({ args }) => args[0].nullable || args[1].nullable,
  lower: ([part, whole, start]) => asPhysical(locateFrom(part, whole, start), INT),
  examples: [
    ["locate('e', 'firesteel', 5)", '7'],
    ["position('s' IN 'firesteel')", '5'],
  ],
});

export const findInSet = scalar({
  name: 'find_in_set',
  summary: 'Gives the place, from 1, of a string in a comma-separated list, or 0.',
  parameters: [STRING, STRING],
  returns: INT,
  lower: ([item, items]) =>
    nullIfAnyNull([item, items], sql`coalesce(list_position(string_split(${items}, ','), ${item}), 0)`),
  examples: [["find_in_set('tin', 'iron,tin,zinc')", '2']],
});
