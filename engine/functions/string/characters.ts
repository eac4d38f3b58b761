import { call, sql, text, when } from '../../sql/build';
import { asPhysical } from '../../sql/physical-types';
import { BIGINT, INT, STRING } from '../../types/data-type';
import { scalar } from '../framework/scalar';

export const ascii = scalar({
  name: 'ascii',
  summary: 'Gives the code point of the first character of a string, or 0 if it is empty.',
  parameters: [STRING],
  returns: INT,
  lower: ([value]) => call('ascii', value),
  examples: [["ascii('flint')", '102']],
});

export const chr = scalar({
  name: 'chr',
  aliases: ['char'],
  summary: 'Gives the character whose code is a number modulo 256, or an empty string for a negative number.',
  parameters: [BIGINT],
  returns: STRING,
  lower: ([code]) => when(sql`${code} < 0`, text('')).otherwise(call('chr', asPhysical(sql`${code} & 255`, INT))),
  examples: [['chr(102)', 'f']],
});
