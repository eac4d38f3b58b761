import { Thrift } from 'thrift';
import type { Field } from '../../../engine/types/data-type';
import { TProtocolVersion } from '../../../thrift-idl/generated/TCLIService_types';
import type { Parts } from '../../transport/service';
import { ColumnarFormat, offsetOf } from './columnar-format';
import type { RowSetFormat, Slice } from './row-set-format';
import { ThriftWriter } from './thrift-writer';
import type { WireBatch } from './vector-columns';

const { I64, LIST, STOP, STRUCT } = Thrift.Type;
/** A TColumnValue has no member for binaries, which go as strings. */
const STRING_FIELD = 7;
/** A field's header, a list's header and a stop. */
const ROW_BYTES = 9;
/** Two fields' headers and two stops. */
const CELL_BYTES = 8;
const SHORT_VALUE_BYTES = 32;

/** The format of Thrift's own row sets in a version of the protocol. */
export function thriftFormat(protocolVersion: number, columns: readonly Field[]): RowSetFormat<WireBatch> {
  const isColumnar = protocolVersion >= TProtocolVersion.HIVE_CLI_SERVICE_PROTOCOL_V6;
  return isColumnar ? new ColumnarFormat(columns) : new RowFormat(columns);
}

/** Row sets by row, as the versions below 6 send them. Values are encoded by column all the same, and regrouped. */
class RowFormat extends ColumnarFormat {
  override byteLength(slice: Slice<WireBatch>): number {
    return super.byteLength(slice) + (slice.end - slice.start) * (ROW_BYTES + CELL_BYTES * this.wireTypes.length);
  }

  override rowSet(startRowOffset: number, slices: readonly Slice<WireBatch>[]): Parts {
    const output = new ThriftWriter();
    output.writeFieldBegin('startRowOffset', I64, 1);
    output.writeI64(startRowOffset);
    output.writeFieldBegin('rows', LIST, 2);
    output.writeListBegin(
      STRUCT,
      slices.reduce((total, { start, end }) => total + end - start, 0),
    );
    for (const slice of slices) output.writeEncoded(this.rows(slice));
    output.writeFieldStop();
    return output.finish();
  }

  private rows(slice: Slice<WireBatch>): Buffer {
    const bytes = Buffer.allocUnsafe(this.byteLength(slice));
    let at = 0;
    const beginField = (type: Thrift.Type, id: number): void => {
      at = bytes.writeInt16BE(id, bytes.writeInt8(type, at));
    };
    for (let row = slice.start; row < slice.end; row++) {
      beginField(LIST, 1);
      at = bytes.writeInt32BE(this.wireTypes.length, bytes.writeInt8(STRUCT, at));
      this.wireTypes.forEach((type, index) => {
        const column = slice.batch.columns[index];
        beginField(STRUCT, Math.min(type.fieldId, STRING_FIELD));
        if (!column.nulls?.[row]) {
          beginField(type.elementType, 1);
          const end = offsetOf(type, column, row + 1);
          let from = offsetOf(type, column, row);
          if (end - from > SHORT_VALUE_BYTES) at += column.values.copy(bytes, at, from, end);
          else while (from < end) bytes[at++] = column.values[from++];
        }
        bytes[at++] = STOP;
        bytes[at++] = STOP;
      });
      bytes[at++] = STOP;
    }
    return bytes.subarray(0, at);
  }
}
