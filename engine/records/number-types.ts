import {
  BIGINT,
  decimalType,
  DOUBLE,
  INT,
  MAX_DECIMAL_PRECISION,
  type DataType,
  type DecimalType,
} from '../types/data-type';
import { parseExact, parseInteger, parseJavaFloating, type ExactNumber } from './text-values';

/** The narrowest decimal that holds the number, if any does. */
export function decimalTypeOf({ digits, scale }: ExactNumber): DecimalType | undefined {
  const precision = scale < 0 ? digits.length - scale : Math.max(digits.length, scale);
  return precision > MAX_DECIMAL_PRECISION ? undefined : decimalType(precision, Math.max(0, scale));
}

/** The first of INT, BIGINT, DECIMAL and DOUBLE that reads the text. `isDecimal` says which numbers may be a DECIMAL. */
export function inferNumberType(text: string, isDecimal: (number: ExactNumber) => boolean): DataType | undefined {
  if (parseInteger(text, 32) !== undefined) return INT;
  if (parseInteger(text, 64) !== undefined) return BIGINT;
  const exact = parseExact(text);
  const decimal = exact && isDecimal(exact) ? decimalTypeOf(exact) : undefined;
  return decimal ?? (parseJavaFloating(text, 'double') === undefined ? undefined : DOUBLE);
}

function asDecimal(type: DataType): DecimalType {
  return type.kind === 'decimal' ? type : decimalType(type.kind === 'int' ? 10 : 20, 0);
}

/** An inferred type that holds the numbers of two others. Decimals that need too many digits become DOUBLE. */
export function widerNumberType(left: DataType, right: DataType): DataType {
  if (left.kind === 'double' || right.kind === 'double') return DOUBLE;
  if (left.kind !== 'decimal' && right.kind !== 'decimal') return left.kind === right.kind ? left : BIGINT;
  const [a, b] = [asDecimal(left), asDecimal(right)];
  const scale = Math.max(a.scale, b.scale);
  const precision = scale + Math.max(a.precision - a.scale, b.precision - b.scale);
  return precision > MAX_DECIMAL_PRECISION ? DOUBLE : decimalType(precision, scale);
}
