import { notImplemented } from '../../errors/sql-error';
import { JSON_IGNORE_NULL_FIELDS } from '../../settings/definitions/sources';
import { call, clause, sql, text, when } from '../../sql/build';
import { structField } from '../../sql/physical-types';
import type { Sql } from '../../sql/tree';
import type { DataType, Field } from '../../types/data-type';
import { isFloating, isNumeric } from '../../types/predicates';
import { typeSql } from '../../types/type-names';
import type { CopyRecipe, WriteRequest } from '../file-format';
import { eachElement, unlessNull } from '../nested-values';
import { copyLines, fieldText } from '../records/write-lines';
import { jsonOptions } from './options';

function quoted(value: Sql): Sql {
  return clause`CAST(to_json(${value}) AS VARCHAR)`;
}

function orNull(json: Sql): Sql {
  return call('coalesce', json, text('null'));
}

function enclosed(open: string, items: Sql, close: string): Sql {
  return call('concat', text(open), call('list_aggregate', items, text('string_agg'), text(',')), text(close));
}

export function writeJson({ schema, values, options: given, runner: { settings } }: WriteRequest): CopyRecipe {
  const options = jsonOptions(given, settings);
  const skipsNulls = given.flag('ignoreNullFields', settings.get(JSON_IGNORE_NULL_FIELDS));

  function object(fields: readonly Field[], valueAt: (index: number) => Sql): Sql {
    const members = fields.map(({ name, type }, index) => {
      const json = spell(valueAt(index), type);
      return sql`${text(`${JSON.stringify(name)}:`)} || ${skipsNulls ? json : orNull(json)}`;
    });
    return members.length === 0 ? text('{}') : sql`'{' || ${call('concat_ws', text(','), ...members)} || '}'`;
  }

  function keyText(key: Sql, type: DataType): Sql {
    if (type.kind === 'string' || type.kind === 'boolean' || isNumeric(type))
      return quoted(fieldText(key, type, options, settings));
    throw notImplemented(`writing a map with ${typeSql(type)} keys as JSON`);
  }

  /** NULL for NULL. */
  function spell(value: Sql, type: DataType): Sql {
    switch (type.kind) {
      case 'struct':
        return unlessNull(
          value,
          object(type.fields, (index) => structField(value, index)),
        );
      case 'array':
        return unlessNull(
          value,
          enclosed('[', eachElement((element) => orNull(spell(element, type.element)))(value), ']'),
        );
      case 'map': {
        const member = (entry: Sql): Sql =>
          sql`${keyText(clause`(${entry}).key`, type.key)} || ':' || ${orNull(spell(clause`(${entry}).value`, type.value))}`;
        return unlessNull(value, enclosed('{', eachElement(member)(call('map_entries', value)), '}'));
      }
      case 'binary':
        return quoted(call('to_base64', value));
      default: {
        const plain = fieldText(value, type, options, settings);
        if (isFloating(type)) return when(call('isfinite', value), plain).otherwise(quoted(plain));
        return isNumeric(type) || type.kind === 'boolean' ? plain : quoted(plain);
      }
    }
  }

  return copyLines(
    'json',
    object(schema, (index) => values[index]),
    undefined,
    given,
    options,
  );
}
