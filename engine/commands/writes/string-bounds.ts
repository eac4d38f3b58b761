import type { Call, Expression } from '../../plan/expression';
import { call, clause, sql, text, when } from '../../sql/build';
import { mapInside } from '../../sql/map-inside';
import { raise } from '../../sql/raise';
import { share } from '../../sql/share';
import type { Sql } from '../../sql/tree';
import { STRING, type DataType, type StringType } from '../../types/data-type';
import { containsType, innerTypes } from '../../types/predicates';
import { typeSql } from '../../types/type-names';

/** A step of storing a value that has no name in SQL, and that columns' names do not show. */
export function storeStep(name: string, value: Expression, type: DataType, lower: (value: Sql) => Sql): Call {
  const traits = { deterministic: true, foldable: false, nullable: true };
  return {
    kind: 'call',
    name,
    args: [value],
    type,
    ...traits,
    display: ([shown]) => shown,
    lower: ([operand]) => share([operand], lower),
  };
}

/** Checks the length of each CHAR and VARCHAR in a value on its way into a table, and pads each CHAR. */
export function withinBounds(value: Expression, declared: DataType): Expression {
  if (!hasBound(declared)) return value;
  return storeStep(`store as ${typeSql(declared)}`, value, value.type, (operand) => bounded(operand, declared));
}

function hasBound(type: DataType): boolean {
  return containsType(type, (inner) => inner.kind === 'string' && inner.bound !== undefined);
}

function bounded(value: Sql, type: DataType): Sql {
  if (!hasBound(type)) return value;
  if (type.kind === 'string') return boundedString(value, type);
  return mapInside(value, type, (inner, position) => bounded(inner, innerTypes(type)[position]));
}

/** Spaces beyond the bound are dropped; anything else there is an error. */
function boundedString(value: Sql, type: StringType): Sql {
  const length = clause`${type.bound?.length ?? 0}`;
  const isTooLong = sql`length(rtrim(${value}, ' ')) > ${length}`;
  const error = raise(
    STRING,
    'EXCEED_LIMIT_LENGTH',
    "'",
    call('left', value, 100),
    `' is too long for ${typeSql(type)}.`,
  );
  const fitted = type.bound?.kind === 'char' ? call('rpad', value, length, text(' ')) : call('left', value, length);
  return when(isTooLong, error).otherwise(fitted);
}
