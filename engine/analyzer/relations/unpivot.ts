import { castTo } from '../../coercion/cast-to';
import { commonTypeWithoutStrings } from '../../coercion/common-type';
import { SqlError } from '../../errors/sql-error';
import type { Unpivot } from '../../parser/syntax/query';
import { columnName } from '../../plan/display';
import { literalOf, type Expression } from '../../plan/expression';
import { filter } from '../../plan/plan';
import { columnsIn } from '../../plan/traverse';
import { STRING, type DataType } from '../../types/data-type';
import { typeSql } from '../../types/type-names';
import type { QueryContext } from '../context';
import { fieldAt } from '../expressions/extraction';
import { createScope } from '../expressions/resolver';
import { generate, generation } from '../generation';
import type { Relation } from '../relation';

function valueType(values: readonly Expression[], ansi: boolean): DataType {
  const types = values.map((value) => value.type);
  const type = commonTypeWithoutStrings(types, ansi);
  if (type) return type;
  const found = [...new Set(types.map(typeSql))].join(', ');
  throw new SqlError(
    'UNPIVOT_VALUE_DATA_TYPE_MISMATCH',
    `The columns that UNPIVOT stacks have no common type: ${found}.`,
  );
}

/** Each input row becomes an array with a struct for each group of columns, which is then exploded. */
export function resolveUnpivot(unpivot: Unpivot, context: QueryContext): Relation {
  const { nameColumn, valueColumns } = unpivot;
  const input = context.resolveQuery(unpivot.input, context);
  const scope = createScope(context, { attributes: input.attributes });
  const { invoke, settings } = scope.functions;
  const groups = unpivot.groups.map(({ columns }) => columns.map((name) => scope.resolve({ kind: 'name', name })));
  if (groups.some((group) => group.length !== valueColumns.length)) {
    throw new SqlError(
      'UNPIVOT_VALUE_SIZE_MISMATCH',
      `Each group of UNPIVOT must have ${valueColumns.length} columns.`,
    );
  }
  const types = valueColumns.map((_, index) =>
    valueType(
      groups.map((group) => group[index]),
      settings.ansi,
    ),
  );
  const structs = groups.map((group, index) => {
    const label = literalOf(unpivot.groups[index].alias ?? group.map(columnName).join('_'), STRING);
    const fields = [label, ...group.map((value, position) => castTo(value, types[position], settings))];
    return invoke('named_struct', ...fields.flatMap((field, position) => [literalOf(`f${position}`, STRING), field]));
  });
  const columns = (element: Expression): { name: string; value: Expression }[] =>
    [nameColumn, ...valueColumns].map((name, index) => ({
      name,
      value: fieldAt(element, index, name, scope.functions),
    }));
  const generator = generation({ array: invoke('array', ...structs), columns }, [], 'UNPIVOT_VALUE_SIZE_MISMATCH');

  const stackedIds = new Set(
    groups
      .flat()
      .flatMap(columnsIn)
      .map(({ id }) => id),
  );
  const kept = input.attributes.filter(({ column, isHidden }) => !isHidden && !stackedIds.has(column.id));
  const added = generator.columns.map(({ column }) => ({ column, qualifier: [] }));
  const present = added.slice(1).map(({ column }) => invoke('isnotnull', column));
  const plan = generate(input.plan, generator);
  return {
    plan: unpivot.includeNulls ? plan : filter(plan, present.length === 1 ? present[0] : invoke('or', ...present)),
    attributes: [...kept, ...added],
  };
}
