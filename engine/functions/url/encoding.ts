import { SqlError } from '../../errors/sql-error';
import { call, text } from '../../sql/build';
import { STRING } from '../../types/data-type';
import { orNull } from '../framework/or-null';
import { scalar } from '../framework/scalar';

/** Where an HTML form's encoding differs from DuckDB's. */
const FORM_SPELLINGS = [
  ['%20', '+'],
  ['%2A', '*'],
  ['~', '%7E'],
] as const;

export const urlEncode = scalar({
  name: 'url_encode',
  summary: 'Escapes text as an HTML form does: `+` for a space, and `%` codes for bytes that are not safe in a URL.',
  parameters: [STRING],
  returns: STRING,
  nullable: true,
  lower: ([value]) =>
    FORM_SPELLINGS.reduce(
      (encoded, [from, to]) => call('replace', encoded, text(from), text(to)),
      call('url_encode', value),
    ),
  examples: [["url_encode('salt & pepper')", 'salt+%26+pepper']],
});

/** Java reads the two characters after `%` as a number, which may have a sign. */
const BAD_ESCAPE = /%(?![0-9a-f]{2}|\+[0-9a-f]|-0)/i;

function decodeEscapes(escapes: string): string {
  const hex = escapes.replace(/[+-]/g, '0').replaceAll('%', '');
  // Java replaces an encoded surrogate with one U+FFFD, where Node gives one for each byte.
  const bytes = Buffer.from(hex, 'hex').toString('latin1');
  return Buffer.from(bytes.replace(/\xed[\xa0-\xbf][\x80-\xbf]?/g, '\xff'), 'latin1').toString();
}

function decodeForm(encoded: string): string {
  if (BAD_ESCAPE.test(encoded)) {
    throw new SqlError('CANNOT_DECODE_URL', `In '${encoded}', a % is not followed by two hexadecimal digits.`);
  }
  return encoded.replace(/\+|(?:%..)+/g, (found) => (found === '+' ? ' ' : decodeEscapes(found)));
}

export const urlDecode = scalar({
  name: 'url_decode',
  summary: 'Undoes `url_encode`.',
  parameters: [STRING],
  returns: STRING,
  nullable: true,
  evaluate: () => decodeForm,
  examples: [["url_decode('salt+%26+pepper')", 'salt & pepper']],
});

export const tryUrlDecode = scalar({
  name: 'try_url_decode',
  summary: 'Like `url_decode`, but gives NULL for a malformed escape.',
  parameters: [STRING],
  returns: STRING,
  nullable: true,
  evaluate: () => orNull(decodeForm),
  examples: [["try_url_decode('100%')", 'NULL']],
});
