import { call, sql } from '../../sql/build';
import { asPhysical } from '../../sql/physical-types';
import type { Operand, Sql } from '../../sql/tree';
import { INT } from '../../types/data-type';
import { scalar } from '../framework/scalar';
import { TEXT_OR_BYTES } from './text-or-bytes';
import { sizeOf } from './text-sql';

function byteCount(value: Operand): Sql {
  return call(value.type.kind === 'binary' ? 'octet_length' : 'strlen', value);
}

export const length = scalar({
  name: 'length',
  aliases: ['len', 'char_length', 'character_length'],
  summary: 'Counts the characters of a string or the bytes of a binary.',
  parameters: [TEXT_OR_BYTES],
  returns: INT,
  lower: ([value]) => asPhysical(sizeOf(value), INT),
  examples: [["length('né')", '2']],
});

export const octetLength = scalar({
  name: 'octet_length',
  summary: 'Counts the bytes of a binary, or of a string in UTF-8.',
  parameters: [TEXT_OR_BYTES],
  returns: INT,
  lower: ([value]) => asPhysical(byteCount(value), INT),
  examples: [["octet_length('né')", '3']],
});

export const bitLength = scalar({
  name: 'bit_length',
  summary: 'Counts the bits of a binary, or of a string in UTF-8.',
  parameters: [TEXT_OR_BYTES],
  returns: INT,
  lower: ([value]) => asPhysical(sql`${byteCount(value)} * 8`, INT),
  examples: [["bit_length('né')", '24']],
});
