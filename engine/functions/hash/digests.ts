import { createHash } from 'node:crypto';
import { crc32 as checksum } from 'node:zlib';
import { call } from '../../sql/build';
import { host } from '../../sql/host';
import { BIGINT, BINARY, INT, STRING } from '../../types/data-type';
import { folded } from '../framework/parameters';
import { scalar } from '../framework/scalar';

export const crc32 = scalar({
  name: 'crc32',
  summary: 'Gives the CRC-32 checksum of some bytes.',
  parameters: [BINARY],
  returns: BIGINT,
  evaluate: () => (bytes: Uint8Array) => BigInt(checksum(bytes)),
  examples: [["crc32('a')", '3904355907']],
});

export const md5 = scalar({
  name: 'md5',
  summary: 'Gives the MD5 digest of some bytes, in hexadecimal.',
  parameters: [BINARY],
  returns: STRING,
  lower: ([bytes]) => call('md5', bytes),
  examples: [["md5('a')", '0cc175b9c0f1b6a831c399e269772661']],
});

export const sha1 = scalar({
  name: 'sha1',
  aliases: ['sha'],
  summary: 'Gives the SHA-1 digest of some bytes, in hexadecimal.',
  parameters: [BINARY],
  returns: STRING,
  lower: ([bytes]) => call('sha1', bytes),
  examples: [["sha1('a')", '86f7e437faa5a7fce15d1ddcb9eaeaea377667b8']],
});

const SHA2_BY_BITS = new Map([
  [0, 'sha256'],
  [224, 'sha224'],
  [256, 'sha256'],
  [384, 'sha384'],
  [512, 'sha512'],
]);

function sha2Digest(bytes: Uint8Array, bits: number): string | null {
  const algorithm = SHA2_BY_BITS.get(bits);
  return algorithm ? createHash(algorithm).update(bytes).digest('hex') : null;
}

export const sha2 = scalar({
  name: 'sha2',
  summary: 'Gives the SHA-2 digest of 224, 256 (or 0), 384 or 512 bits in hexadecimal, and NULL for any other size.',
  parameters: [BINARY, folded(INT)],
  returns: STRING,
  nullable: true,
  javascript: 'sometimes',
  lower: ([bytes, bits]) =>
    SHA2_BY_BITS.get(bits.constant as number) === 'sha256'
      ? call('sha256', bytes)
      : host(STRING, [bytes, bits], sha2Digest),
  examples: [["left(sha2('a', 256), 16)", 'ca978112ca1bbdca']],
});
