import type { DataType } from '../../../types/data-type';
import { isFloating, isIntegral } from '../../../types/predicates';
import { formatDate } from '../../../values/datetime-format';
import { fitsPrecision, formatDecimal, rescale } from '../../../values/decimal';
import { formatDouble } from '../../../values/float-format';
import type { Value } from '../../../values/value';

/** Takes a value that is not NULL. */
export type Conversion = (value: Value) => Value;

function fromInteger(type: DataType): Conversion | undefined {
  if (type.kind === 'string') return String;
  if (type.kind === 'boolean') return (value) => Number(value) !== 0;
  if (type.kind === 'double' || type.kind === 'float') return Number;
  if (type.kind !== 'decimal') return undefined;
  return (value) => {
    const unscaled = rescale(BigInt(value as number | bigint), 0, type.scale);
    return fitsPrecision(unscaled, type.precision) ? unscaled : null;
  };
}

/** How Spark reads a stored type as another one. These are ORC's rules, and not those of CAST. */
export function conversionOf(stored: DataType, type: DataType): Conversion | undefined {
  if (isIntegral(stored)) return fromInteger(type);
  if (isFloating(stored) && isFloating(type)) return Number;
  if (stored.kind === 'double' && type.kind === 'string') return (value) => formatDouble(value as number);
  if (stored.kind === 'decimal' && type.kind === 'double') {
    return (value) => Number(formatDecimal(value as bigint, stored.scale));
  }
  if (stored.kind === 'date' && type.kind === 'string') return (value) => formatDate(value as number);
  return undefined;
}
