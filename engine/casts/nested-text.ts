import { call, isNull, lambda, list, NULL, sql, text, typed, when } from '../sql/build';
import { structField } from '../sql/physical-types';
import { share } from '../sql/share';
import type { Operand, Sql } from '../sql/tree';
import type { DataType, Field, MapType, StructType } from '../types/data-type';

/** How a printer writes arrays, maps and structs. */
export interface TextStyle {
  readonly separator: string;
  readonly afterKey: string;
  readonly sortsEntries: boolean;
  fieldLabel(field: Field): string;
  /** A map's key, where it is not written like any other value. */
  key?(value: Operand): Sql;
  /** Any value that is not an array, a map or a struct. */
  scalar(value: Operand): Sql;
}

function innerText(value: Sql, type: DataType, style: TextStyle): Sql {
  const shown = share([typed(value, type)], (item) => nestedText(item, style));
  return call('coalesce', shown, text('null'));
}

function joined(texts: Sql, style: TextStyle): Sql {
  return call('coalesce', call('list_aggregate', texts, text('string_agg'), text(style.separator)), text(''));
}

function entriesText(map: Sql, type: MapType, style: TextStyle): Sql {
  const entryText = lambda((entry) => {
    const value = sql`(${entry}).key`;
    const key = style.key?.(typed(value, type.key)) ?? innerText(value, type.key, style);
    return sql`${key} || ${text(style.afterKey)} || ${innerText(sql`(${entry}).value`, type.value, style)}`;
  });
  const entries = call('list_transform', call('map_entries', map), entryText);
  return joined(style.sortsEntries ? call('list_sort', entries) : entries, style);
}

function fieldsText(struct: Sql, type: StructType, style: TextStyle): Sql {
  const parts = type.fields.flatMap((field, index) => [
    text((index > 0 ? style.separator : '') + style.fieldLabel(field)),
    innerText(structField(struct, index), field.type, style),
  ]);
  return parts.length === 0 ? text('') : sql`concat(${list(parts)})`;
}

function enclosed(value: Sql, [open, close]: string, body: Sql): Sql {
  return when(isNull(value), NULL).otherwise(call('concat', text(open), body, text(close)));
}

/** A value of any type as text. NULL stays NULL, but inside another value it is `null`. */
export function nestedText(value: Operand, style: TextStyle): Sql {
  const { type } = value;
  switch (type.kind) {
    case 'array': {
      const elementText = lambda((element) => innerText(element, type.element, style));
      return enclosed(value, '[]', joined(call('list_transform', value, elementText), style));
    }
    case 'map':
      return enclosed(value, '{}', entriesText(value, type, style));
    case 'struct':
      return enclosed(value, '{}', fieldsText(value, type, style));
    default:
      return style.scalar(value);
  }
}
