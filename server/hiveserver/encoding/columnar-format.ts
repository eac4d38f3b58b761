import { Thrift } from 'thrift';
import type { Batch } from '../../../engine/runtime/result';
import type { DataType, Field } from '../../../engine/types/data-type';
import type { Parts } from '../../transport/service';
import type { RowSetFormat, Slice } from './row-set-format';
import { shownColumns } from './table-schema';
import { ThriftWriter } from './thrift-writer';
import { encodeValues } from './value-columns';
import { checkVectorTypes, encodeChunk, type WireBatch } from './vector-columns';
import { wireTypeOf, type WireColumn, type WireType } from './wire-column';

const { I64, LIST, STRING, STRUCT } = Thrift.Type;
const ROWS_PER_PIECE = 2048;

/** Row sets by column, as protocol version 6 and later send them. */
export class ColumnarFormat implements RowSetFormat<WireBatch> {
  private readonly types: readonly DataType[];
  protected readonly wireTypes: readonly WireType[];
  private hasCheckedVectors = false;

  constructor(columns: readonly Field[]) {
    this.types = columns.map((column) => column.type);
    this.wireTypes = shownColumns(columns).map((column) => wireTypeOf(column.type));
  }

  *encode(batch: Batch): Generator<WireBatch, void> {
    if (this.types.length === 0) return;
    if (batch.kind === 'vectors') {
      if (!this.hasCheckedVectors) checkVectorTypes(this.types, batch.chunk);
      this.hasCheckedVectors = true;
      return yield* encodeChunk(this.types, batch.chunk);
    }
    for (let start = 0; start < batch.rowCount; start += ROWS_PER_PIECE) {
      const rows = batch.rows.slice(start, start + ROWS_PER_PIECE);
      const columns = this.types.map((type, index) =>
        encodeValues(
          type,
          rows.map((row) => row[index]),
        ),
      );
      yield { rowCount: rows.length, columns };
    }
  }

  byteLength({ batch, start, end }: Slice<WireBatch>): number {
    const bitmapBytes = Math.ceil((end - start) / 8);
    return this.wireTypes.reduce((total, type, index) => {
      const column = batch.columns[index];
      return total + bitmapBytes + offsetOf(type, column, end) - offsetOf(type, column, start);
    }, 0);
  }

  rowSet(startRowOffset: number, slices: readonly Slice<WireBatch>[]): Parts {
    const rowCount = slices.reduce((total, { start, end }) => total + end - start, 0);
    const output = new ThriftWriter();
    output.writeFieldBegin('startRowOffset', I64, 1);
    output.writeI64(startRowOffset);
    output.writeFieldBegin('rows', LIST, 2);
    output.writeListBegin(STRUCT, 0);
    output.writeFieldBegin('columns', LIST, 3);
    output.writeListBegin(STRUCT, this.wireTypes.length);
    this.wireTypes.forEach((type, index) => {
      output.writeFieldBegin('column', STRUCT, type.fieldId);
      output.writeFieldBegin('values', LIST, 1);
      output.writeListBegin(type.elementType, rowCount);
      for (const { batch, start, end } of slices) {
        const column = batch.columns[index];
        output.writeEncoded(column.values.subarray(offsetOf(type, column, start), offsetOf(type, column, end)));
      }
      output.writeFieldBegin('nulls', STRING, 2);
      output.writeBinary(nullBitmap(slices, index, rowCount));
      output.writeFieldStop();
      output.writeFieldStop();
    });
    output.writeFieldStop();
    return output.finish();
  }
}

export function offsetOf({ width }: WireType, { offsets }: WireColumn, row: number): number {
  return offsets ? offsets[row] : row * (width ?? 0);
}

/** Row i is bit i % 8 of byte i / 8. */
function nullBitmap(slices: readonly Slice<WireBatch>[], columnIndex: number, rowCount: number): Buffer {
  const bitmap = Buffer.allocUnsafe(Math.ceil(rowCount / 8)).fill(0);
  let firstBit = 0;
  for (const { batch, start, end } of slices) {
    const { nulls } = batch.columns[columnIndex];
    for (let row = start, bit = firstBit; nulls && row < end; row++, bit++) bitmap[bit >> 3] |= nulls[row] << (bit & 7);
    firstBit += end - start;
  }
  return bitmap;
}
