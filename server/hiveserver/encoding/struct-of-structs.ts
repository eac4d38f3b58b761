import { Thrift } from 'thrift';
import type { Parts } from '../../transport/service';
import { ThriftWriter } from './thrift-writer';

/** A struct whose fields are structs that are encoded already. Those that are undefined are left out. */
export function structOfStructs(fields: readonly (readonly [id: number, value: Parts | undefined])[]): Parts {
  const output = new ThriftWriter();
  for (const [id, value] of fields) {
    if (!value) continue;
    output.writeFieldBegin('field', Thrift.Type.STRUCT, id);
    for (const part of value) output.writeEncoded(part);
  }
  output.writeFieldStop();
  return output.finish();
}
