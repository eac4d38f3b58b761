import type { ArithmeticOperator } from '../../coercion/decimal-results';

export function powerOfTen(exponent: number): bigint {
  return 10n ** BigInt(exponent);
}

export function magnitude(value: bigint): bigint {
  return value < 0n ? -value : value;
}

/** A half rounds away from zero. */
export function roundedQuotient(dividend: bigint, divisor: bigint): bigint {
  const half = magnitude(divisor) / 2n;
  return (dividend < 0n ? dividend - half : dividend + half) / divisor;
}

/** An unscaled decimal at another scale. */
export function rescale(unscaled: bigint, from: number, to: number): bigint {
  return to >= from ? unscaled * powerOfTen(to - from) : roundedQuotient(unscaled, powerOfTen(from - to));
}

/** The scales of the left operand, the right operand and the result. */
export type Scales = readonly [left: number, right: number, result: number];

/** An operator over unscaled decimals, rounded once. The divisor is not zero. */
export function exactResult(operator: ArithmeticOperator, left: bigint, right: bigint, scales: Scales): bigint {
  const [leftScale, rightScale, resultScale] = scales;
  if (operator === '*') return rescale(left * right, leftScale + rightScale, resultScale);
  const scale = Math.max(leftScale, rightScale);
  const [a, b] = [rescale(left, leftScale, scale), rescale(right, rightScale, scale)];
  switch (operator) {
    case '+':
      return rescale(a + b, scale, resultScale);
    case '-':
      return rescale(a - b, scale, resultScale);
    case '/':
      return roundedQuotient(a * powerOfTen(resultScale), b);
    case 'div':
      return a / b;
    case '%':
      return rescale(a % b, scale, resultScale);
    case 'pmod':
      return rescale(a % b < 0n ? ((a % b) + b) % b : a % b, scale, resultScale);
  }
}
