import { BINARY, STRING } from '../../types/data-type';
import type { FunctionDefinition } from '../framework/definition';
import { orNull } from '../framework/or-null';
import { optional } from '../framework/parameters';
import { scalar } from '../framework/scalar';
import { decrypt, encrypt } from './aes';

const OPTIONAL_BYTES = optional(BINARY, new Uint8Array());
const COMMON_PARAMETERS = [BINARY, BINARY, optional(STRING, 'GCM'), optional(STRING, 'DEFAULT')];

/** Spark's defaults for the bytes are empty strings, which show in the column's name as nothing. */
function shownWithDefaults(args: readonly string[], call: { name: string; writtenCount: number }): string {
  const firstEmpty = Math.max(call.writtenCount, COMMON_PARAMETERS.length);
  return `${call.name}(${args.map((arg, index) => (index < firstEmpty ? arg : '')).join(', ')})`;
}

const COMMON_FORM = { returns: BINARY, nullable: true, display: shownWithDefaults };

const aesEncrypt = scalar({
  name: 'aes_encrypt',
  summary:
    'Encrypts bytes with an AES key. The mode (GCM, CBC or ECB), padding, initialization vector and additional ' +
    'authenticated data may follow.',
  ...COMMON_FORM,
  parameters: [...COMMON_PARAMETERS, OPTIONAL_BYTES, OPTIONAL_BYTES],
  evaluate: () => encrypt,
  examples: [["length(aes_encrypt('flint', 'sixteen byte key'))", '33']],
});

const aesDecrypt = scalar({
  name: 'aes_decrypt',
  summary: 'Decrypts bytes with an AES key. The mode, padding and additional authenticated data may follow.',
  ...COMMON_FORM,
  parameters: [...COMMON_PARAMETERS, OPTIONAL_BYTES],
  evaluate: () => decrypt,
  examples: [["string(aes_decrypt(aes_encrypt('flint', 'sixteen byte key'), 'sixteen byte key'))", 'flint']],
});

const tryAesDecrypt = scalar({
  name: 'try_aes_decrypt',
  summary: 'Like `aes_decrypt`, but gives NULL for what cannot be decrypted.',
  ...COMMON_FORM,
  parameters: [...COMMON_PARAMETERS, OPTIONAL_BYTES],
  evaluate: () => orNull(decrypt),
  examples: [["try_aes_decrypt('plain text', 'sixteen byte key')", 'NULL']],
});

export const CRYPTO_FUNCTIONS: readonly FunctionDefinition[] = [aesEncrypt, aesDecrypt, tryAesDecrypt];
