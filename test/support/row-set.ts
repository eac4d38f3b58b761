import type { Cell, Column } from './answer';
import { ttypes } from './thrift-connection';

const WIRE_TYPE_NAMES = new Map(
  Object.entries(ttypes.TTypeId).map(([name, id]) => [id, name.replace(/_TYPE$/, '').toLowerCase()]),
);

function wireTypeName({ type, typeQualifiers }: any): string {
  const name = WIRE_TYPE_NAMES.get(type) ?? `unknown type ${type}`;
  if (name !== 'decimal') return name === 'null' ? 'void' : name;
  const { precision, scale } = typeQualifiers.qualifiers;
  return `decimal(${precision.i32Value},${scale.i32Value})`;
}

/** The columns of a TTableSchema. The protocol says `array`, `map` or `struct` and not what is inside. */
export function decodeColumns(schema: any): Column[] {
  return schema.columns.map((column: any) => ({
    name: column.columnName,
    type: wireTypeName(column.typeDesc.types[0].primitiveEntry),
  }));
}

function toBigInt(value: any): bigint {
  return typeof value === 'object' ? value.buffer.readBigInt64BE(value.offset) : BigInt(value);
}

function decodeCells(column: any): Cell[] {
  const { values, nulls } = Object.values<any>(column).find((member) => member);
  return values.map((value: any, row: number) => {
    if (nulls[row >> 3] & (1 << (row & 7))) return null;
    return column.i64Val ? toBigInt(value) : value;
  });
}

function decodeValue(cell: any): Cell {
  const { value } = Object.values<any>(cell).find((member) => member);
  return cell.i64Val && value !== null ? toBigInt(value) : value;
}

/** The rows of a TRowSet, by row or by column. */
export function decodeRows(rowSet: any): Cell[][] {
  if (!rowSet.columns) return rowSet.rows.map((row: any) => row.colVals.map(decodeValue));
  const columns: Cell[][] = (rowSet.columns ?? []).map(decodeCells);
  if (columns.some((cells) => cells.length !== columns[0].length)) throw new Error('The columns differ in length.');
  return (columns[0] ?? []).map((_, row) => columns.map((cells) => cells[row]));
}
