import { quoteName } from '../errors/names';
import { SqlError } from '../errors/sql-error';
import type { Expression } from '../plan/expression';
import { decimalType, type DataType, type DecimalType } from '../types/data-type';
import { isIntegral } from '../types/predicates';
import { typeSql } from '../types/type-names';
import { describeExpected, type ExpectedType } from './expected-type';

export type TypePair = readonly [left: DataType, right: DataType];

/** The types of an operator's operands. Beside a decimal, an integer literal has only the digits that were written. */
export function operandTypes([left, right]: readonly Expression[]): TypePair {
  return [typeBeside(left, right.type), typeBeside(right, left.type)];
}

function typeBeside(operand: Expression, other: DataType): DataType {
  const { type } = operand;
  if (other.kind !== 'decimal' || !isIntegral(type) || type.kind === 'tinyint') return type;
  if (operand.kind !== 'literal' || operand.foldedFrom || operand.value === null) return type;
  return tightDecimal(operand.value as number | bigint);
}

/** The decimal type with just the digits of an integer. */
export function tightDecimal(value: number | bigint): DecimalType {
  return decimalType(String(value).replace('-', '').length, 0);
}

export function differentOperands(operator: string, [left, right]: TypePair): SqlError {
  const detail = `The operands of ${quoteName(operator)} are ${typeSql(left)} and ${typeSql(right)}, which do not go together.`;
  return new SqlError('DATATYPE_MISMATCH.BINARY_OP_DIFF_TYPES', detail);
}

export function wrongOperands(operator: string, type: DataType, expected: ExpectedType): SqlError {
  const detail = `Each operand of ${quoteName(operator)} must be ${describeExpected(expected)}, not ${typeSql(type)}.`;
  return new SqlError('DATATYPE_MISMATCH.BINARY_OP_WRONG_TYPE', detail);
}
