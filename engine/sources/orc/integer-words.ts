/** 64-bit integers are kept as two 32-bit words, the low one first, which is DuckDB's layout and needs no BigInt. */
export type Words = Int32Array;

export const WORD = 2 ** 32;
export const LONGEST_RUN = 512;

/** The widths in bits that the second run-length encoding has, by their five-bit code. */
export const BIT_WIDTHS: readonly number[] = [
  ...Array.from({ length: 24 }, (_, index) => index + 1),
  ...[26, 28, 30, 32, 40, 48, 56, 64],
];

/** Exact up to 2^53. */
export function numberAt(words: Words, index: number): number {
  return words[2 * index + 1] * WORD + (words[2 * index] >>> 0);
}

export function bigintAt(words: Words, index: number): bigint {
  return (BigInt(words[2 * index + 1]) << 32n) + BigInt(words[2 * index] >>> 0);
}

export function setNumber(words: Words, index: number, value: number): void {
  words[2 * index] = value;
  words[2 * index + 1] = Math.floor(value / WORD);
}

export function setBigint(words: Words, index: number, value: bigint): void {
  words[2 * index] = Number(BigInt.asIntN(32, value));
  words[2 * index + 1] = Number(BigInt.asIntN(32, value >> 32n));
}

/** Sets an integer to the one at `from`, plus the one whose words are given. It wraps, as Java does. */
export function setSum(words: Words, index: number, from: number, low: number, high: number): void {
  const sum = (words[2 * from] + low) | 0;
  words[2 * index + 1] = words[2 * from + 1] + high + (sum >>> 0 < low >>> 0 ? 1 : 0);
  words[2 * index] = sum;
}

/** Signed integers are stored as 0, -1, 1, -2 and so on. */
export function undoZigzag(words: Words, count: number): void {
  for (let at = 0; at < 2 * count; at += 2) {
    const sign = -(words[at] & 1);
    words[at] = ((words[at] >>> 1) | (words[at + 1] << 31)) ^ sign;
    words[at + 1] = (words[at + 1] >>> 1) ^ sign;
  }
}
