import { DOUBLE, type DataType } from '../types/data-type';
import { isAnsiInterval, isAtomic, isNumeric, sameStructure } from '../types/predicates';
import { tightestCommonType, widerType, withString } from './common-type';

/** The type in which `=`, `<` and the like compare two values, or undefined if Spark refuses the pair. */
export function comparisonType(left: DataType, right: DataType, ansi: boolean): DataType | undefined {
  if (isNumeric(left) && isNumeric(right)) return widerType(left, right, ansi);
  const lossless = tightestCommonType(left, right, ansi);
  if (lossless) return lossless;
  // Structs are compared by position, whatever their fields are called.
  if (sameStructure(left, right)) return left;
  if (ansi) return withString(left, right, ansi);
  if (left.kind === 'string') return stringReadAs(right);
  return right.kind === 'string' ? stringReadAs(left) : undefined;
}

function stringReadAs(other: DataType): DataType | undefined {
  if (!isAtomic(other) || isAnsiInterval(other)) return undefined;
  return other.kind === 'decimal' ? DOUBLE : other;
}
