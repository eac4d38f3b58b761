import { createCipheriv, createDecipheriv, randomBytes, type CipherGCM, type DecipherGCM } from 'node:crypto';
import { SqlError } from '../../errors/sql-error';

interface Mode {
  readonly name: string;
  /** The only padding that it takes, beside DEFAULT. */
  readonly padding: string;
  readonly ivBytes: number;
  /** Only an authenticated mode has a tag. */
  readonly tagBytes: number;
}

const MODES: readonly Mode[] = [
  { name: 'ECB', padding: 'PKCS', ivBytes: 0, tagBytes: 0 },
  { name: 'CBC', padding: 'PKCS', ivBytes: 16, tagBytes: 0 },
  { name: 'GCM', padding: 'NONE', ivBytes: 12, tagBytes: 16 },
];

const KEY_BYTES = [16, 24, 32];
const EMPTY = new Uint8Array();

function chooseCipher(key: Uint8Array, modeName: string, padding: string): [Mode, algorithm: string] {
  if (!KEY_BYTES.includes(key.length)) {
    const detail = `An AES key must have 16, 24 or 32 bytes, not ${key.length}.`;
    throw new SqlError('INVALID_PARAMETER_VALUE.AES_KEY_LENGTH', detail);
  }
  const mode = MODES.find(({ name }) => name === modeName.toUpperCase());
  if (!mode || !['DEFAULT', mode.padding].includes(padding.toUpperCase())) {
    const detail = `AES has no mode ${modeName} with padding ${padding}. Use ECB or CBC with PKCS, or GCM with NONE.`;
    throw new SqlError('UNSUPPORTED_FEATURE.AES_MODE', detail);
  }
  return [mode, `aes-${8 * key.length}-${mode.name.toLowerCase()}`];
}

function checkIv(mode: Mode, iv: Uint8Array): void {
  if (iv.length === 0 || iv.length === mode.ivBytes) return;
  if (mode.ivBytes === 0) {
    throw new SqlError('UNSUPPORTED_FEATURE.AES_MODE_IV', `${mode.name} takes no initialization vector.`);
  }
  const detail = `The initialization vector for ${mode.name} must have ${mode.ivBytes} bytes, not ${iv.length}.`;
  throw new SqlError('INVALID_PARAMETER_VALUE.AES_IV_LENGTH', detail);
}

/** Gives the initialization vector, the cipher text and the tag, in that order. An empty `iv` asks for a random one. */
export function encrypt(
  input: Uint8Array,
  key: Uint8Array,
  modeName: string,
  padding: string,
  iv: Uint8Array,
  additionalData: Uint8Array,
): Uint8Array {
  const [mode, algorithm] = chooseCipher(key, modeName, padding);
  checkIv(mode, iv);
  if (additionalData.length > 0 && mode.tagBytes === 0) {
    throw new SqlError('UNSUPPORTED_FEATURE.AES_MODE_AAD', `${mode.name} takes no additional authenticated data.`);
  }
  const vector = iv.length > 0 ? iv : randomBytes(mode.ivBytes);
  const cipher = createCipheriv(algorithm, key, vector) as CipherGCM;
  if (additionalData.length > 0) cipher.setAAD(additionalData);
  return Buffer.concat([vector, cipher.update(input), cipher.final(), mode.tagBytes > 0 ? cipher.getAuthTag() : EMPTY]);
}

function undecryptable(reason: string): SqlError {
  return new SqlError('INVALID_PARAMETER_VALUE.AES_CRYPTO_ERROR', `The value cannot be decrypted: ${reason}.`);
}

export function decrypt(
  input: Uint8Array,
  key: Uint8Array,
  modeName: string,
  padding: string,
  additionalData: Uint8Array,
): Uint8Array {
  const [{ name, ivBytes, tagBytes }, algorithm] = chooseCipher(key, modeName, padding);
  // Spark ignores the additional data when it decrypts in ECB mode.
  if (additionalData.length > 0 && name === 'CBC') {
    throw new SqlError('UNSUPPORTED_FEATURE.AES_MODE_AAD', `${name} takes no additional authenticated data.`);
  }
  if (input.length < ivBytes + tagBytes) throw undecryptable(`${name} needs at least ${ivBytes + tagBytes} bytes`);
  const body = input.subarray(ivBytes, input.length - tagBytes);
  // Java does not look for padding when there are no blocks.
  if (body.length === 0 && tagBytes === 0) return EMPTY;
  const decipher = createDecipheriv(algorithm, key, input.subarray(0, ivBytes)) as DecipherGCM;
  if (tagBytes > 0) decipher.setAAD(additionalData).setAuthTag(input.subarray(input.length - tagBytes));
  try {
    return Buffer.concat([decipher.update(body), decipher.final()]);
  } catch {
    throw undecryptable('it is damaged, or was encrypted with another key, mode or additional data');
  }
}
