import { castTo } from '../../coercion/cast-to';
import { comparisonType } from '../../coercion/comparison';
import { decimalFor, holdsAllOf, widerDecimal } from '../../coercion/decimal-rules';
import { differentOperands, operandTypes, tightDecimal } from '../../coercion/operands';
import type { Expression } from '../../plan/expression';
import { literal } from '../../sql/literal';
import { asPhysical } from '../../sql/physical-types';
import type { Operand, Sql } from '../../sql/tree';
import { decimalType, type DataType, type DecimalType } from '../../types/data-type';
import { isIntegral, isNumeric, sameStructure } from '../../types/predicates';
import { fitsPrecision, rescale } from '../../values/decimal';
import { NARROW_PRECISION } from '../arithmetic/decimal-forms';
import { bitsOf } from '../arithmetic/integer-range';
import { checkOrderable } from '../framework/coercers';
import type { CallSite } from '../framework/definition';
import type { LoweringCall } from '../framework/lowering-call';
import { padChars } from './char-padding';

function isExact(type: DataType): boolean {
  return isIntegral(type) || type.kind === 'decimal';
}

/** Outside ANSI mode, equality takes a boolean as 0 or 1 beside a number. */
export function isBooleanWithNumber([left, right]: readonly DataType[]): boolean {
  return (left.kind === 'boolean' && isNumeric(right)) || (right.kind === 'boolean' && isNumeric(left));
}

/** Casts the operands of a comparison, apart from exact numbers that lose nothing: `comparands` aligns those. */
export function coerceComparison(site: CallSite, isEquality: boolean): readonly Expression[] {
  const { name, args, settings } = site;
  if (isEquality && !settings.ansi && isBooleanWithNumber(site.types)) return args;
  const types = operandTypes(args);
  const type = comparisonType(types[0], types[1], settings.ansi);
  if (!type) throw differentOperands(name, types);
  checkOrderable(name, type);
  const losesNothing = (operand: DataType): boolean =>
    isExact(operand) && isExact(type) && holdsAllOf(decimalFor(type), decimalFor(operand));
  if (types.every(losesNothing)) return args;
  return padChars(args, site).map((arg) => (sameStructure(arg.type, type) ? arg : castTo(arg, type, settings)));
}

/** An exact constant in another exact type, if that type has the very same value. */
function constantAs({ constant, type: from }: Operand, to: DataType): Operand | undefined {
  if (constant === undefined) return undefined;
  if (constant === null) return literal(null, to);
  const [fromScale, { precision, scale }] = [decimalFor(from).scale, decimalFor(to)];
  const digits = BigInt(constant as number | bigint);
  const value = rescale(digits, fromScale, scale);
  if (rescale(value, scale, fromScale) !== digits) return undefined;
  if (to.kind === 'decimal') return fitsPrecision(value, precision) ? literal(value, to) : undefined;
  if (BigInt.asIntN(bitsOf(to), value) !== value) return undefined;
  return literal(to.kind === 'bigint' ? value : Number(value), to);
}

/** A value in its cheapest form, with the widest type that this form can have. */
function cheapest(operand: Operand): readonly [Sql, DataType] {
  const { narrow, type } = operand;
  return narrow ? [narrow, decimalType(NARROW_PRECISION, decimalFor(type).scale)] : [operand, type];
}

function digitsOf({ constant }: Operand, type: DataType): DecimalType {
  const isInteger = isIntegral(type) && (typeof constant === 'number' || typeof constant === 'bigint');
  return isInteger ? tightDecimal(constant) : decimalFor(type);
}

/** The two sides in one DuckDB type. A constant takes the other side's, so that a column stays bare for pushdown. */
export function comparands(left: Operand, right: Operand, call: LoweringCall): readonly [Sql, Sql] {
  if (isBooleanWithNumber([left.type, right.type])) {
    return left.type.kind === 'boolean' ? [call.cast(left, right.type), right] : [left, call.cast(right, left.type)];
  }
  if (!isExact(left.type) || !isExact(right.type)) return [left, right];
  const [[a, aType], [b, bType]] = [cheapest(left), cheapest(right)];
  const [leftConstant, rightConstant] = [constantAs(left, bType), constantAs(right, aType)];
  if (rightConstant) return [a, rightConstant];
  if (leftConstant) return [leftConstant, b];
  if (isIntegral(aType) && isIntegral(bType)) return [a, b];
  const digits = [digitsOf(left, aType), digitsOf(right, bType)];
  const common = widerDecimal(digits[0], digits[1]);
  const isLossless = digits.every((type) => holdsAllOf(common, type));
  const type = isLossless ? common : widerDecimal(decimalFor(left.type), decimalFor(right.type));
  return [asPhysical(a, type), asPhysical(b, type)];
}
