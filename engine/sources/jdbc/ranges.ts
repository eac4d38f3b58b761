import { quoteName } from '../../errors/names';
import { SqlError } from '../../errors/sql-error';
import type { Settings } from '../../settings/settings';
import { BIGINT, DATE } from '../../types/data-type';
import { isDatetime, isNumeric } from '../../types/predicates';
import { typeSql } from '../../types/type-names';
import { parseDate } from '../../values/datetime-parse';
import { parseInteger } from '../../values/number-parse';
import type { Condition } from './condition';
import type { RemoteColumn } from './dialect';
import type { Partitioning } from './options';
import { isPortableDay } from './pushdown';

function partitionColumn(written: string, columns: readonly RemoteColumn[], settings: Settings): RemoteColumn {
  const name = written.replace(/^(["`])(.*)\1$/s, '$2');
  const column = columns.find((candidate) => settings.sameName(candidate.name, name));
  if (column && (isNumeric(column.type) || isDatetime(column.type))) return column;
  const fault = column ? `is ${typeSql(column.type)}, not a number, a date or a timestamp` : 'is not a remote column';
  throw new SqlError('INVALID_REQUEST', `The partitionColumn ${quoteName(name)} ${fault}.`);
}

/** Timestamps are split at whole days, whose order is the same in every zone. */
function parseBound(text: string, isNumber: boolean): bigint {
  const day = isNumber ? undefined : parseDate(text);
  const bound = isNumber ? parseInteger(text, 64, false) : day !== undefined && isPortableDay(day) ? day : undefined;
  if (bound !== undefined) return BigInt(bound);
  const expected = isNumber ? 'whole numbers' : 'dates or timestamps after the year 1000';
  throw new SqlError('INVALID_REQUEST', `lowerBound and upperBound take ${expected} for this column, not '${text}'.`);
}

/** The conditions of each partition. Together they take every row once: the bounds only place the cuts. */
export function partitionRanges(
  partitioning: Partitioning | undefined,
  columns: readonly RemoteColumn[],
  settings: Settings,
): Condition[][] {
  if (!partitioning) return [[]];
  const { name: column, type } = partitionColumn(partitioning.column, columns, settings);
  const isNumber = isNumeric(type);
  const [lower, upper] = [partitioning.lowerBound, partitioning.upperBound].map((text) => parseBound(text, isNumber));
  if (lower > upper) throw new SqlError('INVALID_REQUEST', 'lowerBound is greater than upperBound.');
  const count = Math.min(partitioning.count, Number(upper - lower));
  if (count <= 1) return [[]];
  const cut = (kind: '<' | '>=', index: number): Condition => {
    const value = lower + ((upper - lower) * BigInt(index)) / BigInt(count);
    return { kind, column, constants: [isNumber ? { value, type: BIGINT } : { value: Number(value), type: DATE }] };
  };
  return Array.from({ length: count }, (_, index): Condition[] => {
    if (index === 0) return [{ kind: 'OR', parts: [cut('<', 1), { kind: 'IS NULL', column }] }];
    return index === count - 1 ? [cut('>=', index)] : [cut('>=', index), cut('<', index + 1)];
  });
}
