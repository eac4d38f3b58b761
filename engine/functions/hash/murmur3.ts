/** The constants of 32-bit Murmur3. */
export const MURMUR3 = {
  scramble: [0xcc9e2d51, 0x1b873593],
  addend: 0xe6546b64,
  finish: [0x85ebca6b, 0xc2b2ae35],
} as const;

function rotate(word: number, bits: number): number {
  return (word << bits) | (word >>> (32 - bits));
}

function absorb(hash: number, word: number): number {
  const scrambled = Math.imul(rotate(Math.imul(word, MURMUR3.scramble[0]), 15), MURMUR3.scramble[1]);
  return (Math.imul(rotate(hash ^ scrambled, 13), 5) + MURMUR3.addend) | 0;
}

/** Spark's variant: each byte after the last whole word is sign-extended, and takes a full round of its own. */
export function murmur3(bytes: Uint8Array, seed: number): number {
  let hash = seed;
  let at = 0;
  for (; at + 4 <= bytes.length; at += 4) {
    hash = absorb(hash, bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24));
  }
  for (; at < bytes.length; at++) hash = absorb(hash, (bytes[at] << 24) >> 24);
  hash ^= bytes.length;
  hash = Math.imul(hash ^ (hash >>> 16), MURMUR3.finish[0]);
  hash = Math.imul(hash ^ (hash >>> 13), MURMUR3.finish[1]);
  return hash ^ (hash >>> 16);
}
