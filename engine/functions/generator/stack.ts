import { castTo } from '../../coercion/cast-to';
import { ANY, exactly } from '../../coercion/expected-type';
import { GENERATED_ELEMENTS } from '../../limits/collections';
import { checkLimit } from '../../limits/limit';
import { literalOf, type Expression, type Literal } from '../../plan/expression';
import { INT, STRING, VOID, type DataType } from '../../types/data-type';
import { sameType } from '../../types/predicates';
import { typeSql } from '../../types/type-names';
import type { CallSite } from '../framework/definition';
import { mismatch } from '../framework/errors';
import { generator } from '../framework/generator';
import { constant, repeated } from '../framework/parameters';
import { structColumns } from './struct-columns';

/** Spark casts nothing here but an untyped NULL. */
function columnType(values: readonly Expression[], column: number, name: string): DataType {
  const [type = VOID, ...others] = values.map((value) => value.type).filter(({ kind }) => kind !== 'void');
  const other = others.find((candidate) => !sameType(candidate, type));
  if (!other) return type;
  throw mismatch(name, 'STACK_COLUMN_DIFF_TYPES', `column ${column} has both ${typeSql(type)} and ${typeSql(other)}.`);
}

function stackedRows(height: number, values: readonly Expression[], { name, invoke, settings }: CallSite): Expression {
  const width = Math.ceil(values.length / height);
  const types = Array.from({ length: width }, (_, column) => {
    const cells = values.filter((_value, index) => index % width === column);
    return columnType(cells, column, name);
  });
  const rowAt = (row: number): Expression => {
    const cells = types.flatMap((type, column) => [
      literalOf(`col${column}`, STRING),
      castTo(values[row * width + column] ?? literalOf(null, type), type, settings),
    ]);
    return invoke('named_struct', ...cells);
  };
  const filled = Math.ceil(values.length / width);
  const rows = invoke('array', ...Array.from({ length: filled }, (_, row) => rowAt(row)));
  if (filled === height) return rows;
  return invoke('concat', rows, invoke('array_repeat', rowAt(filled), literalOf(height - filled, INT)));
}

export const stack = generator({
  name: 'stack',
  summary: 'Deals values into a number of rows, left to right, and fills the rest with NULL.',
  parameters: [constant(exactly(INT)), ANY, repeated(ANY)],
  generate([count, ...values], site) {
    const height = ((count as Literal).value as number | null) ?? 0;
    if (height < 1) throw mismatch(site.name, 'VALUE_OUT_OF_RANGE', 'the number of rows must be positive.');
    checkLimit(GENERATED_ELEMENTS, height);
    return { array: stackedRows(height, values, site), columns: (row) => structColumns(row, site) };
  },
  examples: [["SELECT col1 FROM stack(2, 1, 'x', 2)", 'x; NULL']],
});
