// LazyBinaryColumnarSerDe, the default of an RCFile. An empty cell is NULL. Within a nested value, a bitmap marks
// what is present, and whatever has no length of its own follows one.
import type { DataType } from '../../types/data-type';
import { floorDiv, MICROS_PER_SECOND } from '../../values/calendar';
import type { Row, Value } from '../../values/value';
import { Damage } from '../containers/byte-source';
import { bytesOfInteger, checkModern, fitDecimal, integerOfBytes, utf8Text } from '../containers/stored-values';
import { distinctEntries, unwritable, type CellSerde } from './serde';
import { counted, int32, vlong, WritableReader } from './writables';

/** A byte that cannot start UTF-8 stands for the empty STRING. VARCHAR and BINARY have no such mark. */
const EMPTY_STRING = Buffer.of(0xbf);
const NOTHING = Buffer.alloc(0);
const LARGEST_SCALE = 38;

const isNested = ({ kind }: DataType): boolean => kind === 'array' || kind === 'map' || kind === 'struct';
const isBytes = ({ kind }: DataType): boolean => kind === 'string' || kind === 'binary';
const reversed = (digits: string): string => [...digits].reverse().join('');

/**
 * Four bytes hold 31 bits of the seconds, and a flag that the nanoseconds follow with their digits reversed. Those
 * are complemented if the rest of the seconds follows too.
 */
function readTimestamp(reader: WritableReader): bigint {
  const first = reader.int32();
  const fraction = first < 0 ? reader.vint() : 0;
  const seconds = BigInt(first & 0x7fffffff) | (fraction < 0 ? reader.vlong() << 31n : 0n);
  const micros = reversed(String(fraction < 0 ? ~fraction : fraction)).padEnd(6, '0');
  return seconds * MICROS_PER_SECOND + BigInt(micros.slice(0, 6));
}

function writeTimestamp(instant: bigint): Buffer {
  const seconds = floorDiv(instant, MICROS_PER_SECOND);
  const fraction = Number(reversed(String(instant - seconds * MICROS_PER_SECOND).padStart(6, '0')));
  const [low, high] = [Number(seconds & 0x7fffffffn), seconds >> 31n];
  if (fraction === 0 && high === 0n) return int32(low);
  return Buffer.concat([
    int32(low | 0x80000000),
    ...(high === 0n ? [vlong(fraction)] : [vlong(~fraction), vlong(high)]),
  ]);
}

function readInner(reader: WritableReader, type: DataType): Value {
  if (!isNested(type) && !isBytes(type)) return read(reader, type);
  return read(new WritableReader(reader.take(isNested(type) ? reader.int32() : reader.vint())), type);
}

/** The items of an array, or the keys and values of a map in turn. */
function readItems(reader: WritableReader, types: readonly DataType[]): Value[] {
  const length = reader.vint() * types.length;
  const present = reader.take(Math.ceil(length / 8));
  return Array.from({ length }, (_, index) =>
    present[index >> 3] & (1 << (index % 8)) ? readInner(reader, types[index % types.length]) : null,
  );
}

function read(reader: WritableReader, type: DataType): Value {
  switch (type.kind) {
    case 'boolean':
      return reader.take(1)[0] !== 0;
    case 'tinyint':
      return reader.take(1).readInt8();
    case 'smallint':
      return reader.take(2).readInt16BE();
    case 'int':
      return reader.vint();
    case 'bigint':
      return reader.vlong();
    case 'float':
      return reader.take(4).readFloatBE();
    case 'double':
      return reader.take(8).readDoubleBE();
    case 'date':
      return checkModern(reader.vint());
    case 'timestamp':
      return checkModern(readTimestamp(reader));
    case 'string':
      return utf8Text(reader.take(reader.left));
    case 'binary':
      return reader.take(reader.left);
    case 'decimal': {
      const scale = reader.vint();
      if (Math.abs(scale) > LARGEST_SCALE) throw new Damage('it holds a damaged decimal');
      return fitDecimal(integerOfBytes(reader.take(reader.vint())), scale, type);
    }
    case 'array':
      return readItems(reader, [type.element]);
    case 'map': {
      const items = readItems(reader, [type.key, type.value]);
      return distinctEntries(
        Array.from({ length: items.length / 2 }, (_, index) => items.slice(2 * index, 2 * index + 2)),
      );
    }
    case 'struct': {
      // Each eight fields have their own byte of the bitmap.
      let present = 0;
      return type.fields.map((field, index) => {
        if (index % 8 === 0) present = reader.left > 0 ? reader.take(1)[0] : 0;
        return present & (1 << (index % 8)) ? readInner(reader, field.type) : null;
      });
    }
    default:
      return null;
  }
}

function writeItems(items: Row, typeAt: (index: number) => DataType): Buffer {
  const present = Buffer.alloc(Math.ceil(items.length / 8));
  const parts = items.flatMap((item, index) => {
    if (item === null) return [];
    present[index >> 3] |= 1 << (index % 8);
    const type = typeAt(index);
    const bytes = write(item, type);
    return isNested(type) ? [int32(bytes.length), bytes] : [isBytes(type) ? counted(bytes) : bytes];
  });
  return Buffer.concat([present, ...parts]);
}

function write(value: Value, type: DataType): Buffer {
  switch (type.kind) {
    case 'boolean':
    case 'tinyint':
      return Buffer.of(Number(value));
    case 'smallint':
      return int32(value as number).subarray(2);
    case 'int':
    case 'bigint':
      return vlong(value as number | bigint);
    case 'float':
    case 'double': {
      const bytes = Buffer.allocUnsafe(8);
      return bytes.subarray(0, bytes[type.kind === 'float' ? 'writeFloatBE' : 'writeDoubleBE'](value as number));
    }
    case 'date':
      return vlong(checkModern(value as number));
    case 'timestamp':
      return writeTimestamp(checkModern(value as bigint));
    case 'string':
      return Buffer.from(value as string);
    case 'binary':
      return Buffer.from(value as Uint8Array);
    case 'decimal':
      return Buffer.concat([vlong(type.scale), counted(bytesOfInteger(value as bigint))]);
    case 'array':
      return Buffer.concat([vlong((value as Row).length), writeItems(value as Row, () => type.element)]);
    case 'map': {
      const items = (value as Row[]).flatMap((entry) => entry);
      return Buffer.concat([
        vlong(items.length / 2),
        writeItems(items, (index) => (index % 2 ? type.value : type.key)),
      ]);
    }
    case 'struct':
      return Buffer.concat(
        Array.from({ length: Math.ceil(type.fields.length / 8) }, (_, group) =>
          writeItems((value as Row).slice(8 * group, 8 * group + 8), (index) => type.fields[8 * group + index].type),
        ),
      );
    default:
      return NOTHING;
  }
}

export const binarySerde: CellSerde = {
  reader:
    ({ type }) =>
    (cell) => {
      if (cell.length === 0) return null;
      if (type.kind === 'string' && cell.equals(EMPTY_STRING)) return '';
      const reader = new WritableReader(cell);
      const value = read(reader, type);
      if (reader.left > 0 && type.kind !== 'struct')
        throw new Damage("its cells do not fit the table's types and SerDe");
      return value;
    },
  writer: (column) => (value) => {
    const { type } = column;
    if (value === null) return NOTHING;
    if (value === '' && type.kind === 'string' && !type.bound) return EMPTY_STRING;
    const cell = write(value, type);
    if (cell.length > 0) return cell;
    throw unwritable(column, 'nothing, which an RCFile stores as NULL', 'Use STRING, or another file format.');
  },
};
