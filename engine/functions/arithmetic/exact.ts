import type { ArithmeticOperator } from '../../coercion/decimal-results';
import { divideHalfUp, powerOfTen, rescale } from '../../values/decimal';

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
      return divideHalfUp(a * powerOfTen(resultScale), b);
    case 'div':
      return a / b;
    case '%':
      return rescale(a % b, scale, resultScale);
    case 'pmod':
      return rescale(a % b < 0n ? ((a % b) + b) % b : a % b, scale, resultScale);
  }
}
