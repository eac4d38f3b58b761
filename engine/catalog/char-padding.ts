import type { TableSource } from '../plan/table-source';
import { sql } from '../sql/build';
import { mapInside } from '../sql/map-inside';
import { share } from '../sql/share';
import type { Sql } from '../sql/tree';
import type { DataType } from '../types/data-type';
import { containsType, innerTypes } from '../types/predicates';
import type { Value } from '../values/value';

/** Other programs write CHAR values without their padding, so Spark adds it again on reading. Nothing is cut. */
export function withCharPadding(source: TableSource): TableSource {
  const { schema } = source;
  if (!schema.some(({ type }) => holdsChar(type))) return source;
  return {
    ...source,
    async prepare(request) {
      const scan = await source.prepare({
        ...request,
        prune: (positions, candidates) =>
          request.prune(
            positions,
            candidates.map((row) => row.map((value, index) => paddedValue(value, schema[positions[index]].type))),
          ),
      });
      return {
        ...scan,
        columns: scan.columns.map((column, index) => {
          const field = schema.at(request.needed[index]);
          return field ? padded(column, field.type) : column;
        }),
      };
    },
  };
}

function charLength(type: DataType): number | undefined {
  return type.kind === 'string' && type.bound?.kind === 'char' ? type.bound.length : undefined;
}

function holdsChar(type: DataType): boolean {
  return containsType(type, (inner) => charLength(inner) !== undefined);
}

function paddedValue(value: Value, type: DataType): Value {
  return typeof value === 'string'
    ? value + ' '.repeat(Math.max(0, (charLength(type) ?? 0) - [...value].length))
    : value;
}

function padded(column: Sql, type: DataType): Sql {
  if (!holdsChar(type)) return column;
  const length = charLength(type);
  return share([column], (value) =>
    length === undefined
      ? mapInside(value, type, (inner, position) => padded(inner, innerTypes(type)[position]))
      : sql`${value} || repeat(' ', ${length} - length(${value}))`,
  );
}
