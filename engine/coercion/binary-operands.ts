import { DOUBLE, type DataType } from '../types/data-type';
import { isAnsiInterval, sameStructure } from '../types/predicates';
import { tightestCommonType, withString } from './common-type';
import { accepts, implicitType, type ExpectedType } from './expected-type';
import { differentOperands, wrongOperands, type TypePair } from './operands';

/** ANSI mode reads a string as the other operand's type. The older mode reads it as a DOUBLE, in arithmetic only. */
export function promoteStrings([left, right]: TypePair, ansi: boolean, isArithmetic: boolean): TypePair {
  if (ansi) {
    const type = withString(left, right, ansi);
    return type ? [type, type] : [left, right];
  }
  const promote = (type: DataType, other: DataType): DataType =>
    isArithmetic && type.kind === 'string' && other.kind !== 'calendar_interval' && !isAnsiInterval(other)
      ? DOUBLE
      : type;
  return [promote(left, right), promote(right, left)];
}

/** The one type that both operands of an operator take, which must be among those that it accepts. */
export function sharedOperandType(operator: string, types: TypePair, expected: ExpectedType, ansi: boolean): DataType {
  const [left, right] = types;
  const common = tightestCommonType(left, right, ansi);
  const type = common?.kind === 'void' ? implicitType(common, expected, ansi) : common;
  if (type && accepts(expected, type)) return type;
  throw sameStructure(left, right) ? wrongOperands(operator, left, expected) : differentOperands(operator, types);
}
