import { fieldFormatter } from '../../records/field-values';
import type { RecordOptions } from '../../records/record-options';
import type { DataType } from '../../types/data-type';
import type { Row, Value } from '../../values/value';

/** Undefined for NULL. */
type Formatter = (value: Value) => string | undefined;

/** A NULL is nothing, or a blank and `nullText`, even in first place. */
function joined(separator: string, texts: readonly (string | undefined)[], nullText: string | undefined): string {
  const forNull = nullText === undefined ? '' : ` ${nullText}`;
  return texts.map((text, index) => (text === undefined ? forNull : index === 0 ? text : ` ${text}`)).join(separator);
}

function nonNullFormatter(type: DataType, options: RecordOptions, nullText: string | undefined): Formatter {
  const inner = (innerType: DataType): Formatter => nestedFormatter(innerType, options, nullText);
  switch (type.kind) {
    case 'array': {
      const element = inner(type.element);
      return (items) => `[${joined(',', (items as Row).map(element), nullText)}]`;
    }
    case 'map': {
      const [key, value] = [inner(type.key), inner(type.value)];
      const entryText = (entry: Row): string => joined(' ->', [key(entry[0]), value(entry[1])], nullText);
      return (entries) => `{${joined(',', (entries as readonly Row[]).map(entryText), nullText)}}`;
    }
    case 'struct': {
      const fields = type.fields.map((field) => inner(field.type));
      const texts = (row: Row): (string | undefined)[] => fields.map((format, index) => format(row[index]));
      return (row) => `{${joined(',', texts(row as Row), nullText)}}`;
    }
    default:
      return fieldFormatter(type, options);
  }
}

/** How `to_csv` spells an array, a map or a struct within one value. `nullText` is the option `nullValue`, if set. */
export function nestedFormatter(type: DataType, options: RecordOptions, nullText: string | undefined): Formatter {
  const format = nonNullFormatter(type, options, nullText);
  return (value) => (value === null ? undefined : format(value));
}
