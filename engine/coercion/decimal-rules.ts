import { decimalType, MAX_DECIMAL_PRECISION, type DataType, type DecimalType } from '../types/data-type';

const DECIMAL_FOR: Partial<Record<DataType['kind'], DecimalType>> = {
  boolean: decimalType(1, 0),
  tinyint: decimalType(3, 0),
  smallint: decimalType(5, 0),
  int: decimalType(10, 0),
  bigint: decimalType(20, 0),
  float: decimalType(14, 7),
  double: decimalType(30, 15),
};

/** What a string or a NULL becomes where any decimal will do. */
export const DEFAULT_DECIMAL: DecimalType = decimalType(38, 18);

/** The decimal type that Spark gives to values of another type. */
export function decimalFor(type: DataType): DecimalType {
  return type.kind === 'decimal' ? type : (DECIMAL_FOR[type.kind] ?? DEFAULT_DECIMAL);
}

export function wholeDigits(type: DecimalType): number {
  return type.precision - type.scale;
}

export function holdsAllOf(wide: DecimalType, narrow: DecimalType): boolean {
  return wholeDigits(wide) >= wholeDigits(narrow) && wide.scale >= narrow.scale;
}

export function boundedDecimal(precision: number, scale: number): DecimalType {
  return decimalType(Math.min(precision, MAX_DECIMAL_PRECISION), Math.min(scale, MAX_DECIMAL_PRECISION));
}

/** Past 38 digits, Spark gives up fractional digits to keep the whole ones. */
export function widerDecimal(left: DecimalType, right: DecimalType): DecimalType {
  const scale = Math.max(left.scale, right.scale);
  const precision = Math.max(wholeDigits(left), wholeDigits(right)) + scale;
  const excess = Math.max(0, precision - MAX_DECIMAL_PRECISION);
  return decimalType(precision - excess, Math.max(0, scale - excess));
}
