import { createRequire } from 'node:module';
import type * as Iconv from 'iconv-lite';
import { SqlError } from '../../errors/sql-error';
import { LEGACY_CHARSETS, LEGACY_CODING_ERRORS } from '../../settings/definitions/strings';
import type { Settings } from '../../settings/settings';
import { asBuffer } from './text-or-bytes';

const STANDARD_CHARSETS = ['us-ascii', 'iso-8859-1', 'utf-8', 'utf-16', 'utf-16be', 'utf-16le', 'utf-32'];
const BYTE_ORDER_MARK = '\ufeff';
const REPLACEMENT = '\ufffd';

let loaded: typeof Iconv | undefined;

function iconv(): typeof Iconv {
  return (loaded ??= createRequire(__filename)('iconv-lite') as typeof Iconv);
}

function checkedCharset(name: string, settings: Settings): string {
  const charset = name.toLowerCase();
  if (STANDARD_CHARSETS.includes(charset)) return charset;
  if (settings.get(LEGACY_CHARSETS) && iconv().encodingExists(charset)) return charset;
  const detail = `'${name}' is not a charset. Use one of ${STANDARD_CHARSETS.join(', ')}.`;
  throw new SqlError('INVALID_PARAMETER_VALUE.CHARSET', detail);
}

function read(bytes: Buffer, charset: string): string {
  return iconv().decode(bytes, charset, { stripBOM: false });
}

/** Java writes big-endian unless told otherwise, and a byte order mark only in UTF-16. */
export function encodeText(value: string, name: string, settings: Settings): Uint8Array {
  const charset = checkedCharset(name, settings);
  if (charset === 'utf-16') return iconv().encode(value && BYTE_ORDER_MARK + value, 'utf-16be');
  if (charset === 'utf-32') return iconv().encode(value, 'utf-32be');
  const isRepresented = (part: string): boolean => read(iconv().encode(part, charset), charset) === part;
  if (isRepresented(value) && (charset.startsWith('utf') || !value.includes(REPLACEMENT))) {
    return iconv().encode(value, charset);
  }
  if (!settings.get(LEGACY_CODING_ERRORS)) {
    throw new SqlError('MALFORMED_CHARACTER_CODING', `The string has a character that ${name} cannot represent.`);
  }
  const kept = [...value].map((character) => (character !== REPLACEMENT && isRepresented(character) ? character : '?'));
  return iconv().encode(kept.join(''), charset);
}

export function decodeBytes(value: Uint8Array, name: string, settings: Settings): string {
  const bytes = asBuffer(value);
  const named = checkedCharset(name, settings);
  const mayHaveMark = named === 'utf-16' || named === 'utf-32';
  const charset = mayHaveMark ? named + (bytes[0] === 0xff && bytes[1] === 0xfe ? 'le' : 'be') : named;
  const decoded = read(bytes, charset).replace(/\p{Surrogate}/gu, REPLACEMENT);
  const isSound = charset.startsWith('utf')
    ? iconv().encode(decoded, charset).equals(bytes)
    : !decoded.includes(REPLACEMENT);
  if (!isSound && !settings.get(LEGACY_CODING_ERRORS)) {
    throw new SqlError('MALFORMED_CHARACTER_CODING', `The bytes are not valid ${name}.`);
  }
  return mayHaveMark && decoded.startsWith(BYTE_ORDER_MARK) ? decoded.slice(1) : decoded;
}
