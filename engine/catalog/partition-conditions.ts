import type { ValueCondition } from '../../metastore/metastore';
import type { Column, Expression } from '../plan/expression';
import type { ScanRequest } from '../plan/table-source';
import { conjuncts, withoutNames } from '../plan/traverse';
import type { DataType } from '../types/data-type';
import { typeName } from '../types/type-names';

type IndexedType = ValueCondition['type'];

const INTEGERS = ['tinyint', 'smallint', 'int', 'bigint'];
const PLAIN = { integer: /^(0|-?[1-9]\d*)$/, date: /^\d{4}-\d\d-\d\d$/ };
const MS_A_DAY = 86_400_000;
/** More would add little, and SQLite bounds the size of a statement. */
const MOST_CONDITIONS = 16;

/** What the metastore's index can check of a scan's filters. The scan applies all of them again to what is left. */
export function partitionConditions(
  { columns, filters }: ScanRequest,
  partitionColumns: readonly number[],
): ValueCondition[] {
  const tests = filters.flatMap((filter) => conjuncts(filter));
  const conditions = partitionColumns.flatMap((place, position) => {
    const column = columns[place];
    const type = column.declaredType ? undefined : indexedType(column.type);
    return type ? tests.flatMap((test) => conditionOf(test, column, position, type) ?? []) : [];
  });
  return conditions.slice(0, MOST_CONDITIONS);
}

function indexedType(type: DataType): IndexedType | undefined {
  if (INTEGERS.includes(type.kind)) return 'integer';
  const name = typeName(type);
  return name === 'date' || name === 'string' ? name : undefined;
}

function conditionOf(
  test: Expression,
  column: Column,
  position: number,
  type: IndexedType,
): ValueCondition | undefined {
  const call = withoutNames(test);
  if (call.kind !== 'call' || call.args.length < 2) return undefined;
  const [first, ...rest] = call.args.map(withoutWidening);
  const isColumn = (operand: Expression): boolean => operand.kind === 'column' && operand.id === column.id;
  const isReversed = call.name !== 'in' && call.name !== 'between' && isColumn(rest[0]);
  if (!isReversed && !isColumn(first)) return undefined;
  const values = (isReversed ? [first] : rest).map((operand) => plainText(operand, type));
  if (!values.every((value) => value !== undefined)) return undefined;
  if (call.name === '=' || call.name === 'in') return { position, type, oneOf: values };
  if (call.name === 'between' && type !== 'string') return { position, type, least: values[0], greatest: values[1] };
  if (type === 'string' || !['<', '<=', '>', '>='].includes(call.name)) return undefined;
  return { position, type, [call.name.startsWith('>') === isReversed ? 'greatest' : 'least']: values[0] };
}

function withoutWidening(operand: Expression): Expression {
  if (operand.kind !== 'cast') return operand;
  const [from, to] = [operand.child.type, operand.type].map(({ kind }) => INTEGERS.indexOf(kind));
  return from >= 0 && from <= to ? withoutWidening(operand.child) : operand;
}

/** A constant as a folder's name would plainly spell it. */
function plainText(operand: Expression, type: IndexedType): string | undefined {
  const literal = operand.kind === 'cast' && operand.child.type.kind === 'string' ? operand.child : operand;
  // BETWEEN keeps its bounds as they were written.
  const fits = indexedType(operand.type) === type || (type === 'date' && operand.type.kind === 'string');
  if (literal.kind !== 'literal' || !fits) return undefined;
  const { value } = literal;
  if (type === 'string') return typeof value === 'string' ? value : undefined;
  if (typeof value !== 'string' && typeof value !== 'number' && typeof value !== 'bigint') return undefined;
  const isDay = literal.type.kind === 'date';
  const text = isDay ? (new Date(Number(value) * MS_A_DAY).toJSON()?.slice(0, 10) ?? '') : String(value);
  return PLAIN[type].test(text) ? text : undefined;
}
