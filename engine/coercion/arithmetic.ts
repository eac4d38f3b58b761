import { ALLOW_PRECISION_LOSS } from '../settings/definitions/language';
import type { Settings } from '../settings/settings';
import {
  BIGINT,
  CALENDAR_INTERVAL,
  DAY_TIME_INTERVAL,
  DOUBLE,
  YEAR_MONTH_INTERVAL,
  type DataType,
} from '../types/data-type';
import { isAnsiInterval, isFloating, isIntegral, isNumeric } from '../types/predicates';
import { promoteStrings, sharedOperandType } from './binary-operands';
import { decimalResult, type ArithmeticOperator } from './decimal-results';
import { decimalFor } from './decimal-rules';
import { ANY_DECIMAL, NUMERIC, oneOf, type ExpectedType } from './expected-type';
import type { TypePair } from './operands';
import { temporalOperation, type TemporalKind } from './temporal-arithmetic';

/** What an operator means for a pair of types. Resolving it again over `operands` gives the same operation. */
export interface Operation {
  /** `plain` is the operator's usual meaning, over two numbers or two intervals of a kind. */
  readonly kind: 'plain' | TemporalKind;
  /** The types that the operands are cast to, in the order written. */
  readonly operands: TypePair;
  readonly result: DataType;
  /** The date, the timestamp or the scaled interval was written second. */
  readonly isSwapped?: boolean;
}

export const NUMBER_OR_ANY_INTERVAL = oneOf(NUMERIC, DAY_TIME_INTERVAL, YEAR_MONTH_INTERVAL, CALENDAR_INTERVAL);

const ACCEPTED: Readonly<Record<ArithmeticOperator, ExpectedType>> = {
  '+': NUMBER_OR_ANY_INTERVAL,
  '-': NUMBER_OR_ANY_INTERVAL,
  '*': NUMERIC,
  '/': oneOf(DOUBLE, ANY_DECIMAL),
  '%': NUMERIC,
  pmod: NUMERIC,
  div: oneOf(BIGINT, ANY_DECIMAL, YEAR_MONTH_INTERVAL, DAY_TIME_INTERVAL),
};

export function resolveOperation(operator: ArithmeticOperator, written: TypePair, settings: Settings): Operation {
  const temporal = temporalOperation(operator, written, settings);
  if (temporal) return temporal;
  const promoted = promoteStrings(written, settings.ansi, true);
  return (
    temporalOperation(operator, promoted, settings) ?? plainOperation(operator, widen(operator, promoted), settings)
  );
}

function plainOperation(operator: ArithmeticOperator, operands: TypePair, settings: Settings): Operation {
  const [left, right] = operands;
  if (left.kind === 'decimal' && right.kind === 'decimal') {
    const allowsLoss = settings.get(ALLOW_PRECISION_LOSS);
    const result = operator === 'div' ? BIGINT : decimalResult(operator, left, right, allowsLoss);
    return { kind: 'plain', operands, result };
  }
  const type = sharedOperandType(operator, operands, ACCEPTED[operator], settings.ansi);
  if (type.kind === 'decimal') return plainOperation(operator, [type, type], settings);
  // A cast between two intervals of a kind would change nothing here.
  const keep = (operand: DataType): DataType => (isAnsiInterval(operand) ? operand : type);
  return { kind: 'plain', operands: [keep(left), keep(right)], result: operator === 'div' ? BIGINT : type };
}

function widen(operator: ArithmeticOperator, [left, right]: TypePair): TypePair {
  const both = (change: (type: DataType) => DataType): TypePair => [change(left), change(right)];
  if (left.kind === 'decimal' || right.kind === 'decimal') {
    if (isFloating(left) || isFloating(right)) return both((type) => (type.kind === 'decimal' ? DOUBLE : type));
    return both((type) => (isIntegral(type) ? decimalFor(type) : type));
  }
  if (operator === 'div') return both((type) => (isIntegral(type) ? BIGINT : type));
  const areNumbers = [left, right].every((type) => isNumeric(type) || type.kind === 'void');
  return operator === '/' && areNumbers ? [DOUBLE, DOUBLE] : [left, right];
}
