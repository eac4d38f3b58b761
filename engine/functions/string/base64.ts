import { SqlError } from '../../errors/sql-error';
import { CHUNK_BASE64 } from '../../settings/definitions/strings';
import { call, sql, text, when } from '../../sql/build';
import { host } from '../../sql/host';
import { BINARY, STRING } from '../../types/data-type';
import { scalar } from '../framework/scalar';

const BYTES_IN_LINE = 57;
const CANONICAL = '(?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?';

export const base64 = scalar({
  name: 'base64',
  summary: 'Writes bytes in base 64, in lines of 76 characters.',
  parameters: [BINARY],
  returns: STRING,
  lower([bytes], { settings }) {
    const encoded = call('to_base64', bytes);
    if (!settings.get(CHUNK_BASE64)) return encoded;
    const lines = call('regexp_replace', encoded, text('.{76}'), text('\\0\r\n'), text('g'));
    return when(sql`octet_length(${bytes}) > ${BYTES_IN_LINE}`, call('rtrim', lines, text('\r\n'))).otherwise(encoded);
  },
  examples: [["base64('flint')", 'ZmxpbnQ=']],
});

/** As Java's MIME decoder: other characters are skipped and padding is optional, but any that is there must be right. */
function decodeLeniently(encoded: string): Uint8Array {
  const [, before, padding = '', after] = /^([^=]*)(==?)?(.*)$/s.exec(encoded) ?? [];
  const digits = before.replace(/[^A-Za-z0-9+/]/g, '');
  const spare = digits.length % 4;
  const isPaddedRightly = padding === '' || spare === 3 || (spare === 2 && padding === '==');
  if (spare !== 1 && isPaddedRightly && !/[A-Za-z0-9+/]/.test(after)) return Buffer.from(digits, 'base64');
  throw new SqlError('INVALID_REQUEST', `'${encoded}' is not base 64: its last group of digits is malformed.`);
}

export const unbase64 = scalar({
  name: 'unbase64',
  summary: 'Reads base 64 as bytes. It skips characters that are not digits of base 64.',
  parameters: [STRING],
  returns: BINARY,
  javascript: 'sometimes',
  lower: ([encoded]) =>
    when(call('regexp_full_match', encoded, text(CANONICAL)), call('from_base64', encoded)).otherwise(
      host(BINARY, [encoded], decodeLeniently),
    ),
  examples: [["string(unbase64('ZmxpbnQ='))", 'flint']],
});
