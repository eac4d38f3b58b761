/** A struct's fields by id. Strings stay bytes, and 64-bit integers lose precision beyond 2^53. */
export type ThriftStruct = ReadonlyMap<number, ThriftValue>;
export type ThriftValue = boolean | number | Buffer | ThriftStruct | readonly ThriftValue[] | undefined;

const Type = { true: 1, false: 2, byte: 3, i16: 4, i32: 5, i64: 6, double: 7, binary: 8, list: 9, set: 10, struct: 12 };
const DEEPEST = 16;

/**
 * Decodes one struct in Thrift's compact protocol, passing over the outer fields in `skipped` without building them.
 * Throws a RangeError for bytes that are not such a struct.
 */
export function decodeStruct(bytes: Buffer, skipped: readonly number[]): ThriftStruct {
  let offset = 0;

  const advance = (count: number): number => {
    if (count > bytes.length - offset) throw new RangeError('The struct is cut short');
    return (offset += count) - count;
  };
  const unsigned = (): number => {
    for (let value = 0, weight = 1; weight < 2 ** 70; weight *= 128) {
      const byte = bytes[advance(1)];
      value += (byte & 127) * weight;
      if (byte < 128) return value;
    }
    throw new RangeError('An integer is too long');
  };
  const signed = (): number => {
    const zigzag = unsigned();
    return zigzag % 2 === 0 ? zigzag / 2 : -(zigzag + 1) / 2;
  };

  const readList = (keep: boolean, depth: number): ThriftValue => {
    const header = bytes[advance(1)];
    const type = header & 15;
    const items: ThriftValue[] = [];
    for (let left = header >> 4 === 15 ? unsigned() : header >> 4; left > 0; left--) {
      const item = type <= Type.false ? bytes[advance(1)] === Type.true : read(type, keep, depth + 1);
      if (keep) items.push(item);
    }
    return items;
  };

  const readStruct = (keep: boolean, depth: number): ThriftValue => {
    const fields = keep ? new Map<number, ThriftValue>() : undefined;
    for (let id = 0, header = bytes[advance(1)]; header !== 0; header = bytes[advance(1)]) {
      id = header >> 4 === 0 ? signed() : id + (header >> 4);
      const value = read(header & 15, keep && !(depth === 0 && skipped.includes(id)), depth + 1);
      fields?.set(id, value);
    }
    return fields;
  };

  const read = (type: number, keep: boolean, depth: number): ThriftValue => {
    if (depth > DEEPEST) throw new RangeError('The struct nests too deeply');
    switch (type) {
      case Type.true:
      case Type.false:
        return type === Type.true;
      case Type.byte:
        return bytes.readInt8(advance(1));
      case Type.i16:
      case Type.i32:
      case Type.i64:
        return signed();
      case Type.double:
        return bytes.readDoubleLE(advance(8));
      case Type.binary: {
        const start = advance(unsigned());
        return keep ? bytes.subarray(start, offset) : undefined;
      }
      case Type.list:
      case Type.set:
        return readList(keep, depth);
      case Type.struct:
        return readStruct(keep, depth);
      default:
        throw new RangeError(`Unknown type ${type}`);
    }
  };

  return readStruct(true, 0) as ThriftStruct;
}

export function numberAt(struct: ThriftStruct | undefined, id: number): number | undefined {
  const value = struct?.get(id);
  return typeof value === 'number' ? value : undefined;
}

export function textAt(struct: ThriftStruct, id: number): string {
  const value = struct.get(id);
  return Buffer.isBuffer(value) ? value.toString() : '';
}

export function structAt(struct: ThriftStruct | undefined, id: number): ThriftStruct | undefined {
  const value = struct?.get(id);
  return value instanceof Map ? value : undefined;
}

export function structsAt(struct: ThriftStruct, id: number): ThriftStruct[] {
  const value = struct.get(id);
  return Array.isArray(value) ? value.filter((item): item is ThriftStruct => item instanceof Map) : [];
}
