// Each partition value is indexed under its shape. A folder may spell a number `07` or a date `2024-1-5`, so a condition
// judges only the values of its own shape, and lets the others through.
import type { ValueCondition } from '../metastore';

const SHAPES = ['integer', 'date', 'string'] as const;

type ValueKey = [shape: (typeof SHAPES)[number] | 'null', sortKey: string | number | null];

export function valueKey(value: string | null): ValueKey {
  if (value === null) return ['null', null];
  if (/^(0|-?[1-9]\d{0,14})$/.test(value)) return ['integer', Number(value)];
  return [/^\d{4}-\d\d-\d\d$/.test(value) ? 'date' : 'string', value];
}

/** A query for the names of the partitions that may meet a condition. `relation` is SQL for the table's id. */
export function namesMeeting(
  condition: ValueCondition,
  relation: string,
  relationParameters: readonly string[],
): { sql: string; parameters: string[] } {
  const { position, type } = condition;
  const select = (shapes: readonly string[]): string =>
    `SELECT name FROM partition_values INDEXED BY partitions_by_value
     WHERE relation = ${relation} AND position = ${position} AND shape IN ('${shapes.join("', '")}')`;
  const [test, wanted] = keyTest(condition);
  const parameters = [...relationParameters, ...wanted];
  if (type === 'string') return { sql: select(SHAPES) + test, parameters };
  const others = select(SHAPES.filter((shape) => shape !== type));
  return { sql: `${select([type])}${test} UNION ALL ${others}`, parameters: [...parameters, ...relationParameters] };
}

function keyTest(condition: ValueCondition): [sql: string, parameters: string[]] {
  if ('oneOf' in condition) {
    const keys = condition.oneOf.map((value) => valueKey(value)[1]);
    return [' AND sort_key IN (SELECT +value FROM json_each(?))', [JSON.stringify(keys)]];
  }
  const bounds = Object.entries({ '>=': condition.least, '<=': condition.greatest }).flatMap(([operator, bound]) => {
    const [shape, key] = valueKey(bound ?? null);
    return shape === condition.type ? [{ operator, key }] : [];
  });
  return [
    bounds.map(({ operator }) => ` AND sort_key ${operator} (? ->> '$')`).join(''),
    bounds.map(({ key }) => JSON.stringify(key)),
  ];
}
