/** Random numbers in the sequences that Spark draws from a seed. */

/** The part of Java's `Random` that builds on a source of bits. */
export abstract class RandomSequence {
  private spareGaussian: number | undefined;

  protected abstract nextBits(count: number): number;

  nextDouble(): number {
    return (this.nextBits(26) * 2 ** 27 + this.nextBits(27)) / 2 ** 53;
  }

  /** The polar method, which gives two at a time. */
  nextGaussian(): number {
    const spare = this.spareGaussian;
    this.spareGaussian = undefined;
    if (spare !== undefined) return spare;
    for (;;) {
      const [x, y] = [2 * this.nextDouble() - 1, 2 * this.nextDouble() - 1];
      const square = x * x + y * y;
      if (square >= 1 || square === 0) continue;
      const factor = Math.sqrt((-2 * Math.log(square)) / square);
      this.spareGaussian = y * factor;
      return x * factor;
    }
  }
}

const MULTIPLIER = 0x5deece66dn;

/** Java's own generator. */
export class CongruentialRandom extends RandomSequence {
  private state: bigint;

  constructor(seed: bigint) {
    super();
    this.state = seed ^ MULTIPLIER;
  }

  protected nextBits(count: number): number {
    this.state = BigInt.asUintN(48, this.state * MULTIPLIER + 11n);
    return Number(this.state >> BigInt(48 - count));
  }
}

/** The seed with which Scala hashes an array. */
const ARRAY_SEED = 0x3c074a61;

function rotateLeft(word: number, count: number): number {
  return (word << count) | (word >>> (32 - count));
}

/** Murmur3 of a BIGINT's bytes, the highest first. */
function scrambled(seed: bigint, start: number): number {
  const bytes = Buffer.alloc(8);
  bytes.writeBigInt64BE(seed);
  let hash = start;
  for (const offset of [0, 4]) {
    hash ^= Math.imul(rotateLeft(Math.imul(bytes.readInt32LE(offset), 0xcc9e2d51), 15), 0x1b873593);
    hash = Math.imul(rotateLeft(hash, 13), 5) + 0xe6546b64;
  }
  hash ^= bytes.length;
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}

/** A 64-bit xorshift with the shifts 21, 35 and 4, held in two words. */
export class XorShiftRandom extends RandomSequence {
  private low: number;
  private high: number;

  constructor(seed: bigint) {
    super();
    this.low = scrambled(seed, ARRAY_SEED);
    this.high = scrambled(seed, this.low);
  }

  protected nextBits(count: number): number {
    this.mixLeft(21);
    this.low ^= this.high >>> (35 - 32);
    this.mixLeft(4);
    return this.low & (2 ** count - 1);
  }

  private mixLeft(shift: number): void {
    this.high ^= (this.high << shift) | (this.low >>> (32 - shift));
    this.low ^= this.low << shift;
  }
}
