import type { FunctionDefinition } from '../framework/definition';
import * as bits from './bits';
import * as hyperbolic from './hyperbolic';
import * as logarithms from './logarithms';
import * as numbers from './numbers';
import * as powers from './powers';
import * as radix from './radix';
import * as random from './random';
import * as rounding from './rounding';
import * as trigonometry from './trigonometry';

export const MATH_FUNCTIONS: readonly FunctionDefinition[] = Object.values({
  ...rounding,
  ...powers,
  ...logarithms,
  ...trigonometry,
  ...hyperbolic,
  ...numbers,
  ...bits,
  ...radix,
  ...random,
});
