const SIZE = 624;
const MIDDLE = 397;

function seededState(seed: bigint): Uint32Array {
  const key = [seed >> 32n, seed].map((half) => Number(BigInt.asUintN(32, half)));
  const state = new Uint32Array(SIZE);
  const spread = (index: number, factor: number): number => Math.imul(state[index] ^ (state[index] >>> 30), factor);
  state[0] = 19650218;
  for (let index = 1; index < SIZE; index++) state[index] = spread(index - 1, 1812433253) + index;
  let at = 1;
  const stir = (factor: number, addend: number): void => {
    state[at] = (state[at] ^ spread(at - 1, factor)) + addend;
    if (++at < SIZE) return;
    state[0] = state[SIZE - 1];
    at = 1;
  };
  for (let round = 0; round < SIZE; round++) stir(1664525, key[round % 2] + (round % 2));
  for (let round = 1; round < SIZE; round++) stir(1566083941, -at);
  state[0] = 0x80000000;
  return state;
}

/** MT19937 with a 64-bit seed, which is what Spark shuffles with. */
export class MersenneTwister {
  private readonly state: Uint32Array;
  private index = 0;

  constructor(seed: bigint) {
    this.state = seededState(seed);
  }

  /** From 0 to just under `bound`, drawn in Java's way. */
  below(bound: number): number {
    if ((bound & -bound) === bound) return Math.floor(this.next31Bits() / (2 ** 31 / bound));
    for (;;) {
      const bits = this.next31Bits();
      if (bits - (bits % bound) + bound <= 2 ** 31) return bits % bound;
    }
  }

  private next31Bits(): number {
    return this.next32Bits() >>> 1;
  }

  next32Bits(): number {
    const { state, index } = this;
    this.index = (index + 1) % SIZE;
    const joined = (state[index] & 0x80000000) | (state[this.index] & 0x7fffffff);
    let bits = state[(index + MIDDLE) % SIZE] ^ (joined >>> 1) ^ (joined & 1 ? 0x9908b0df : 0);
    state[index] = bits;
    bits ^= bits >>> 11;
    bits ^= (bits << 7) & 0x9d2c5680;
    bits ^= (bits << 15) & 0xefc60000;
    return (bits ^ (bits >>> 18)) >>> 0;
  }
}
