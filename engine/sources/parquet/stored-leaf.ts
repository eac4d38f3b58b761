import { numberAt, structAt, type ThriftStruct } from './compact-thrift';

const PHYSICAL_TYPES = [
  'BOOLEAN',
  'INT32',
  'INT64',
  'INT96',
  'FLOAT',
  'DOUBLE',
  'BINARY',
  'FIXED_LEN_BYTE_ARRAY',
] as const;
const TIME_UNITS = ['MILLIS', 'MICROS', 'NANOS'] as const;

export type Annotation =
  | { readonly kind: 'NONE' | 'STRING' | 'JSON' | 'DATE' | 'NULL' | 'UUID' | 'TIME' | 'INTERVAL' | 'FLOAT16' | 'OTHER' }
  | { readonly kind: 'INTEGER'; readonly bits: number; readonly isSigned: boolean }
  | { readonly kind: 'DECIMAL'; readonly precision: number; readonly scale: number }
  | { readonly kind: 'TIMESTAMP'; readonly unit: (typeof TIME_UNITS)[number]; readonly isUtc: boolean };

export interface StoredLeaf {
  readonly kind: 'leaf';
  readonly physical: (typeof PHYSICAL_TYPES)[number];
  readonly annotation: Annotation;
  /** DuckDB reads a timestamp as TIMESTAMPTZ only if the newer annotation says that it is in UTC. */
  readonly isReadWithZone: boolean;
}

/** The field ids of the format's SchemaElement. */
export const Element = {
  type: 1,
  repetition: 3,
  name: 4,
  children: 5,
  converted: 6,
  scale: 7,
  precision: 8,
  logical: 10,
};

const Logical = { decimal: 5, timestamp: 8, integer: 10 };
type PlainKind = Exclude<Annotation['kind'], 'INTEGER' | 'DECIMAL' | 'TIMESTAMP'>;
const PLAIN_LOGICAL: Readonly<Record<number, PlainKind>> = {
  1: 'STRING',
  4: 'STRING',
  6: 'DATE',
  7: 'TIME',
  11: 'NULL',
  12: 'JSON',
  13: 'NONE',
  14: 'UUID',
  15: 'FLOAT16',
};

const Converted = { decimal: 5, timestampMillis: 9, timestampMicros: 10, uint8: 11, int8: 15, int64: 18 };
const PLAIN_CONVERTED: Readonly<Record<number, PlainKind>> = {
  0: 'STRING',
  4: 'STRING',
  6: 'DATE',
  7: 'TIME',
  8: 'TIME',
  19: 'JSON',
  20: 'NONE',
  21: 'INTERVAL',
};

function logicalAnnotation(logical: ThriftStruct): Annotation {
  const [id] = logical.keys();
  const details = structAt(logical, id);
  switch (id) {
    case Logical.decimal:
      return { kind: 'DECIMAL', precision: numberAt(details, 2) ?? 0, scale: numberAt(details, 1) ?? 0 };
    case Logical.timestamp: {
      const [unit] = structAt(details, 2)?.keys() ?? [];
      return { kind: 'TIMESTAMP', unit: TIME_UNITS[unit - 1], isUtc: details?.get(1) === true };
    }
    case Logical.integer:
      return { kind: 'INTEGER', bits: numberAt(details, 1) ?? 0, isSigned: details?.get(2) === true };
    default:
      return { kind: PLAIN_LOGICAL[id] ?? 'OTHER' };
  }
}

function convertedAnnotation(element: ThriftStruct): Annotation {
  const id = numberAt(element, Element.converted);
  if (id === undefined) return { kind: 'NONE' };
  if (id === Converted.decimal) {
    const [precision, scale] = [numberAt(element, Element.precision) ?? 0, numberAt(element, Element.scale) ?? 0];
    return { kind: 'DECIMAL', precision, scale };
  }
  if (id === Converted.timestampMillis) return { kind: 'TIMESTAMP', unit: 'MILLIS', isUtc: true };
  if (id === Converted.timestampMicros) return { kind: 'TIMESTAMP', unit: 'MICROS', isUtc: true };
  if (id >= Converted.uint8 && id <= Converted.int64) {
    return { kind: 'INTEGER', bits: 8 << ((id - Converted.uint8) % 4), isSigned: id >= Converted.int8 };
  }
  return { kind: PLAIN_CONVERTED[id] ?? 'OTHER' };
}

export function storedLeaf(element: ThriftStruct): StoredLeaf {
  const physical = PHYSICAL_TYPES[numberAt(element, Element.type) ?? -1];
  if (physical === undefined) throw new RangeError('A column has no type');
  const logical = structAt(element, Element.logical);
  const annotation = logical ? logicalAnnotation(logical) : convertedAnnotation(element);
  const isReadWithZone = logical !== undefined && annotation.kind === 'TIMESTAMP' && annotation.isUtc;
  return { kind: 'leaf', physical, annotation, isReadWithZone };
}

export function leafName({ physical, annotation }: StoredLeaf): string {
  if (annotation.kind === 'DECIMAL') return `${physical} (DECIMAL(${annotation.precision},${annotation.scale}))`;
  if (annotation.kind === 'TIMESTAMP') return `${physical} (TIMESTAMP in ${annotation.unit})`;
  return annotation.kind === 'NONE' ? physical : `${physical} (${annotation.kind})`;
}
