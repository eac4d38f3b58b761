/**
 * The digits that Java 17 prints for a float. They always read back as the same value, but are not always the fewest
 * that do: 2e23 prints as 1.9999999999999998E23. They also decide the result of a cast to DECIMAL.
 */

/** The number `digits * 10 ** exponent`. */
export interface Digits {
  readonly digits: bigint;
  readonly exponent: number;
}

/** The number `odd * 2 ** power`, whose neighbours in its format are `2 ** spacing` away. */
interface Binary {
  readonly odd: bigint;
  readonly power: number;
  readonly spacing: number;
}

const FORMATS = {
  float: { bits: 24, leastSpacing: -149 },
  double: { bits: 53, leastSpacing: -1074 },
} as const;

export type FloatKind = keyof typeof FORMATS;

const scratch = new DataView(new ArrayBuffer(8));

function bitLength(value: bigint): number {
  return value.toString(2).length;
}

function decompose(value: number, kind: FloatKind): Binary {
  scratch.setFloat64(0, value);
  const biased = scratch.getUint16(0) >> 4;
  const mantissa = BigInt.asUintN(52, scratch.getBigUint64(0)) | (biased > 0 ? 1n << 52n : 0n);
  const zeros = bitLength(mantissa & -mantissa) - 1;
  const power = Math.max(biased, 1) - 1075;
  const { bits, leastSpacing } = FORMATS[kind];
  const spacing = Math.max(power + bitLength(mantissa) - bits, leastSpacing);
  return { odd: mantissa >> BigInt(zeros), power: power + zeros, spacing };
}

/** An integer that fits a long is printed whole, but for the digits below a quarter of the spacing. */
function integerDigits({ odd, power, spacing }: Binary): Digits {
  const exponent = spacing > 2 ? String(2 ** (spacing - 2)).length - 1 : 0;
  const unit = 10n ** BigInt(exponent);
  return { digits: ((odd << BigInt(power)) + unit / 2n) / unit, exponent };
}

/** From a tangent to the logarithm, so it is right or one too high. */
function estimateExponent({ odd, power }: Binary): number {
  const top = bitLength(odd) - 1;
  return Math.floor((Number(odd) / 2 ** top - 1.5) * 0.289529654 + 0.176091259 + (power + top) * 0.301029995663981);
}

function bitsOfPowerOfFive(exponent: number): number {
  return exponent === 0 ? 0 : bitLength(5n ** BigInt(exponent));
}

/** Long division that stops once the digits so far, or they plus one, are within the margin of the value. */
function generateDigits(binary: Binary): Digits {
  const { odd, power, spacing } = binary;
  const estimate = estimateExponent(binary);
  const [fivesAbove, fivesBelow] = [Math.max(0, -estimate), Math.max(0, estimate)];
  // A power of two has a nearer neighbour below it, and Java narrows the margin on both sides.
  const twos = [power + fivesAbove, fivesBelow, spacing - (odd === 1n ? 2 : 1) + fivesAbove];
  const [restTwos, unitTwos, marginTwos] = twos.map((count) => count - Math.min(...twos));
  let rest = (odd * 5n ** BigInt(fivesAbove)) << BigInt(restTwos);
  let margin = (5n ** BigInt(fivesAbove)) << BigInt(marginTwos);
  const unit = (5n ** BigInt(fivesBelow)) << BigInt(unitTwos);

  // Where the operands fit an int or a long Java uses one, and its overflow changes the last digit.
  const needed = Math.max(
    bitLength(odd) + restTwos + bitsOfPowerOfFive(fivesAbove),
    unitTwos + 1 + bitsOfPowerOfFive(fivesBelow + 1),
  );
  const width = [32, 64].find((bits) => needed < bits);
  const wrap = (value: bigint): bigint => (width ? BigInt.asIntN(width, value) : value);

  let digits = 0n;
  for (let exponent = estimate; ; exponent--) {
    digits = digits * 10n + rest / unit;
    rest = 10n * (rest % unit);
    margin = wrap(margin * 10n);
    const canStop = margin <= 0n || rest < margin;
    const canRoundUp = margin <= 0n || (width ? wrap(rest + margin) > 10n * unit : rest + margin >= 10n * unit);
    if (exponent === estimate) {
      // A number that is shown with an exponent gets a second digit.
      const leading = digits === 0n && !canRoundUp ? estimate - 1 : estimate;
      if (leading < -3 || leading >= 8) continue;
    }
    if (!canStop && !canRoundUp) continue;
    const pastHalf = 2n * rest - 10n * unit;
    const roundsUp = canRoundUp && (!canStop || pastHalf > 0n || (pastHalf === 0n && digits % 2n === 1n));
    return { digits: roundsUp ? digits + 1n : digits, exponent };
  }
}

/** For a finite value above zero. */
export function javaDigits(value: number, kind: FloatKind): Digits {
  const binary = decompose(value, kind);
  return binary.power >= 0 && value < 2 ** 63 ? integerDigits(binary) : generateDigits(binary);
}
