import { SqlError } from '../errors/sql-error';
import type { Settings } from '../settings/settings';
import { decimalType, MAX_DECIMAL_PRECISION, STRING, VOID, type DataType } from '../types/data-type';
import { withoutStringBounds } from '../types/transform';
import type { BoundValue, BoundValues } from './syntax/expression';
import { parseTypeText } from './text';

export interface ParameterValue {
  /** A type as SQL writes it, or ARRAY or MAP alone. Without one, text is a STRING. */
  readonly type?: string;
  /** The value, as a string that casts to the type. */
  readonly text: string | null;
  /** An array's elements, or a map's keys and values in turn. */
  readonly items?: readonly ParameterValue[];
}

/** Those without a name go to the `?` markers, in order. */
export interface StatementParameter extends ParameterValue {
  readonly name?: string;
}

const DECIMAL_NUMBER = /^[+-]?(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,4}))?$/i;

export function boundValues(parameters: readonly StatementParameter[], settings: Settings): BoundValues {
  const values = new Map<string | number, BoundValue>();
  let unnamedCount = 0;
  for (const parameter of parameters) {
    const key = parameter.name || unnamedCount++;
    const label = typeof key === 'string' ? `:${key}` : `number ${key + 1}`;
    if (values.has(key)) throw new SqlError('INVALID_REQUEST', `The parameter ${label} has two values.`);
    try {
      values.set(key, boundValue(parameter, settings));
    } catch (error) {
      if (!(error instanceof SqlError)) throw error;
      throw new SqlError('INVALID_REQUEST', `The parameter ${label} has no usable type. ${error.message}`);
    }
  }
  return values;
}

function boundValue({ type, text, items = [] }: ParameterValue, settings: Settings): BoundValue {
  const word = type?.trim().toLowerCase();
  if ((word === 'array' || word === 'map') && text === null) {
    return { form: word, items: items.map((item) => boundValue(item, settings)) };
  }
  if (items.length > 0) throw new SqlError('INVALID_REQUEST', 'Only ARRAY and MAP have elements.');
  if (!type) return { form: 'scalar', text, type: text === null ? VOID : STRING };
  const exact = word === 'decimal' && text !== null ? decimalHolding(text) : undefined;
  return { form: 'scalar', text, type: exact ?? withoutStringBounds(parseTypeText(type, settings)) };
}

/** A driver that says only DECIMAL means every digit, where SQL's DECIMAL(10, 0) would round. */
function decimalHolding(text: string): DataType {
  const match = DECIMAL_NUMBER.exec(text.trim());
  const [, whole, fraction = '', exponent = '0'] = match ?? [];
  if (whole === undefined) throw new SqlError('INVALID_REQUEST', 'Its value is not a decimal number.');
  const scale = Math.max(0, fraction.length - Number(exponent));
  const precision = Math.max(1, Math.max(0, whole.replace(/^0+/, '').length + Number(exponent)) + scale);
  if (precision <= MAX_DECIMAL_PRECISION) return decimalType(precision, scale);
  throw new SqlError('INVALID_REQUEST', `A DECIMAL has at most ${MAX_DECIMAL_PRECISION} digits, not ${precision}.`);
}
