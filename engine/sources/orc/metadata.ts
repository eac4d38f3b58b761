import { parse } from 'protobufjs';

/** Each list is in the order of the format's numbers. */
export const TYPE_KINDS = [
  'boolean',
  'tinyint',
  'smallint',
  'int',
  'bigint',
  'float',
  'double',
  'string',
  'binary',
  'timestamp',
  'array',
  'map',
  'struct',
  'uniontype',
  'decimal',
  'date',
  'varchar',
  'char',
  'instant',
] as const;
export const COMPRESSIONS = ['none', 'zlib', 'snappy', 'lzo', 'lz4', 'zstd', 'brotli'] as const;
export type StoredKind = (typeof TYPE_KINDS)[number];
export type Compression = (typeof COMPRESSIONS)[number];

export const StreamKind = { present: 0, data: 1, length: 2, dictionary: 3, secondary: 5 } as const;
export const Encoding = { direct: 0, dictionary: 1, directV2: 2, dictionaryV2: 3 } as const;
export const PROLEPTIC_CALENDAR = 2;
export const MAGIC = 'ORC';
/** The attribute in which Spark names a type that ORC lacks. */
export const SPARK_TYPE_KEY = 'spark.sql.catalyst.type';

export interface Postscript {
  readonly footerLength: number;
  readonly compression: number;
  readonly blockSize: number;
  readonly version: readonly number[];
  readonly writerVersion: number;
  readonly magic: string;
}

export interface Stripe {
  readonly offset: number;
  readonly indexLength: number;
  readonly dataLength: number;
  readonly footerLength: number;
  readonly rowCount: number;
}

export interface TypeEntry {
  readonly kind: number;
  readonly children: readonly number[];
  readonly names: readonly string[];
  readonly maximumLength?: number;
  readonly precision?: number;
  readonly scale?: number;
  readonly attributes: readonly { readonly key: string; readonly value: string }[];
}

export interface Footer {
  readonly headerLength: number;
  readonly contentLength: number;
  readonly stripes: readonly Stripe[];
  readonly types: readonly TypeEntry[];
  readonly rowCount: number;
  readonly rowIndexStride: number;
  readonly encryption?: object | null;
  readonly calendar: number;
}

export interface StripeFooter {
  /** In the order in which they lie in the stripe. */
  readonly streams: readonly { readonly kind: number; readonly column: number; readonly length: number }[];
  readonly encodings: readonly { readonly kind: number; readonly dictionarySize?: number }[];
  readonly writerZone: string;
}

interface Messages {
  Postscript: Postscript;
  Footer: Footer;
  StripeFooter: StripeFooter;
}

/** Only the fields that are used. A field that is absent decodes as its default. */
const { root } = parse(`
  syntax = "proto2";
  message Postscript {
    optional uint64 footerLength = 1;
    optional uint32 compression = 2;
    optional uint64 blockSize = 3 [default = 262144];
    repeated uint32 version = 4 [packed = true];
    optional uint32 writerVersion = 6;
    optional string magic = 8000;
  }
  message Stripe {
    optional uint64 offset = 1;
    optional uint64 indexLength = 2;
    optional uint64 dataLength = 3;
    optional uint64 footerLength = 4;
    optional uint64 rowCount = 5;
  }
  message Attribute { optional string key = 1; optional string value = 2; }
  message TypeEntry {
    optional uint32 kind = 1;
    repeated uint32 children = 2 [packed = true];
    repeated string names = 3;
    optional uint32 maximumLength = 4;
    optional uint32 precision = 5;
    optional uint32 scale = 6;
    repeated Attribute attributes = 7;
  }
  message Encryption {}
  message Footer {
    optional uint64 headerLength = 1;
    optional uint64 contentLength = 2;
    repeated Stripe stripes = 3;
    repeated TypeEntry types = 4;
    optional uint64 rowCount = 6;
    optional uint32 rowIndexStride = 8;
    optional Encryption encryption = 10;
    optional uint32 calendar = 11;
  }
  message Stream { optional uint32 kind = 1; optional uint32 column = 2; optional uint64 length = 3; }
  message ColumnEncoding { optional uint32 kind = 1; optional uint32 dictionarySize = 2; }
  message StripeFooter {
    repeated Stream streams = 1;
    repeated ColumnEncoding encodings = 2;
    optional string writerZone = 3;
  }
`);

export function decodeMessage<Name extends keyof Messages>(name: Name, bytes: Uint8Array): Messages[Name] {
  const type = root.lookupType(name);
  try {
    return type.toObject(type.decode(bytes), { longs: Number, defaults: true }) as Messages[Name];
  } catch (cause) {
    throw new RangeError(`The ${name} message is malformed`, { cause });
  }
}

export function encodeMessage<Name extends keyof Messages>(name: Name, message: Messages[Name]): Uint8Array {
  return root.lookupType(name).encode(message).finish();
}
