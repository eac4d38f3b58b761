import Int64 from 'node-int64';
import { Thrift, type TProtocol } from 'thrift';
import type { Parts } from '../../transport/service';
import { ThriftWriter } from './thrift-writer';

/** A generated class. Its constructor builds nested structs from plain objects, and checks the required fields. */
export type StructClass<Fields> = new (fields?: never) => Fields;

/** The methods that every generated class has, and that its declarations leave out. */
interface Struct {
  read(input: TProtocol): void;
  write(output: TProtocol): void;
}

export function encodeStruct<Fields>(type: StructClass<Fields>, fields: Fields): Parts {
  const output = new ThriftWriter();
  (new type(fields as never) as Struct).write(output);
  return output.finish();
}

/** Reads a call's arguments, of which the request is the first. Throws if a required field is missing. */
export function readRequest<Fields>(type: StructClass<Fields>, input: TProtocol): Fields {
  const request = new type();
  for (let field = input.readFieldBegin(); field.ftype !== Thrift.Type.STOP; field = input.readFieldBegin()) {
    if (field.fid === 1 && field.ftype === Thrift.Type.STRUCT) (request as Struct).read(input);
    else input.skip(field.ftype);
  }
  return new type(request as never);
}

/** Made from bytes, since the constructor that takes a number calls the slow `new Buffer`. */
export function int64(value: number): Int64 {
  const bytes = Buffer.allocUnsafe(8);
  bytes.writeBigInt64BE(BigInt(value));
  return new Int64(bytes);
}
