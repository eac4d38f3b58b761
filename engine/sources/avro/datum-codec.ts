// avsc encodes and decodes the records. It gets a schema that has the same bytes as the file's, but not its names,
// from which avsc would generate code:
//
// - a record's fields are `f0`, `f1` and so on, and an enum is its index;
// - a long is a bigint, and a string is its bytes, so that they can be checked;
// - a map is an array of entries, since an object would reorder its keys;
// - an array's item, and each branch of a union that has a real choice, is a record around the value.
import { Type, types, type Schema } from 'avsc';
import { AVRO_ELEMENTS } from '../../limits/containers';
import { checkLimit } from '../../limits/limit';
import { SqlError } from '../../errors/sql-error';
import { Damage } from '../containers/byte-source';
import { presentBranches, type AvroType } from './schema';

export type Datum = null | boolean | number | bigint | Buffer | readonly Datum[] | DatumRecord;
export interface DatumRecord {
  readonly [key: string]: Datum;
}

export const fieldKey = (index: number): string => `f${index}`;

/** Which of a union's present branches a datum took, and its value. Only for a union with several. */
export function chosenBranch(datum: Datum): [index: number, value: Datum] {
  const [[key, value]] = Object.entries(Object.values(datum as DatumRecord)[0] as DatumRecord);
  return [Number(key.slice(1)), value];
}

const BIGINT_LONG = types.LongType.__with({
  fromBuffer: (bytes: Buffer): bigint => bytes.readBigInt64LE(),
  toBuffer(value: bigint): Buffer {
    const bytes = Buffer.alloc(8);
    bytes.writeBigInt64LE(value);
    return bytes;
  },
  fromJSON: BigInt,
  toJSON: Number,
  isValid: (value: unknown): boolean => typeof value === 'bigint',
  compare: (left: bigint, right: bigint): number => Math.sign(Number(left - right)),
});

function plainSchema(root: AvroType): unknown {
  let named = 0;
  const record = (fields: readonly unknown[], firstIndex: number = 0): object => ({
    type: 'record',
    name: `T${named++}`,
    fields: fields.map((type, index) => ({ name: fieldKey(firstIndex + index), type })),
  });
  const convert = (type: AvroType): unknown => {
    switch (type.kind) {
      case 'string':
        return 'bytes';
      case 'enum':
        return 'int';
      case 'fixed':
        return { type: 'fixed', name: `T${named++}`, size: type.size };
      case 'record':
        return record(type.fields.map((field) => convert(field.type)));
      case 'array':
      case 'map': {
        const item = record([...(type.kind === 'map' ? ['bytes'] : []), convert(type.items)]);
        return { type: 'array', items: { ...item, logicalType: 'counted' } };
      }
      case 'union': {
        const present = presentBranches(type);
        return type.branches.map((branch) =>
          present.length < 2 || branch.kind === 'null'
            ? convert(branch)
            : record([convert(branch)], present.indexOf(branch)),
        );
      }
      default:
        return type.kind;
    }
  };
  return convert(root);
}

export class DatumCodec {
  private readonly type: Type;
  private elements = 0;
  private scratch = Buffer.allocUnsafe(1024);

  constructor(schema: AvroType) {
    // avsc trusts an array's count, and would fill the memory for a damaged one.
    const countElement = (): void => checkLimit(AVRO_ELEMENTS, ++this.elements);
    class Counted extends types.LogicalType {
      protected override _fromValue(item: Datum): Datum {
        countElement();
        return item;
      }
      protected override _toValue(item: Datum): Datum {
        countElement();
        return item;
      }
    }
    const options = {
      wrapUnions: 'auto',
      registry: { long: BIGINT_LONG },
      logicalTypes: { counted: Counted },
    } as const;
    this.type = asDamage('its Avro schema is not valid', () => Type.forSchema(plainSchema(schema) as Schema, options));
  }

  /** The datum at `offset`, and where it ends. */
  decode(block: Buffer, offset: number): { value: Datum; offset: number } {
    this.elements = 0;
    const decoded = asDamage('a record is damaged', () => this.type.decode(block, offset));
    if (decoded.offset < offset) throw new Damage('a record is damaged or cut short');
    return decoded;
  }

  encode(datum: Datum): Buffer {
    // `toBuffer` would walk a long record twice, and count its elements twice.
    for (;;) {
      this.elements = 0;
      const end = this.type.encode(datum, this.scratch);
      if (end >= 0) return Buffer.from(this.scratch.subarray(0, end));
      this.scratch = Buffer.allocUnsafe(2 * (this.scratch.length - end));
    }
  }
}

function asDamage<Result>(reason: string, action: () => Result): Result {
  try {
    return action();
  } catch (cause) {
    throw cause instanceof SqlError ? cause : new Damage(reason, { cause });
  }
}
