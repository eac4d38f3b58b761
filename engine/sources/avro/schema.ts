// An Avro schema as a tree, with named types written out.
import { notImplemented } from '../../errors/sql-error';
import { checkLimit } from '../../limits/limit';
import { DATA_DEPTH, INFERRED_FIELDS } from '../../limits/sources';
import { Damage } from '../containers/byte-source';

const PRIMITIVES = ['null', 'boolean', 'int', 'long', 'float', 'double', 'bytes', 'string'] as const;

interface Annotations {
  readonly logicalType?: string;
  readonly precision?: number;
  readonly scale?: number;
  /** Spark names here the types that Avro lacks. */
  readonly sparkType?: string;
}

export interface AvroField {
  readonly name: string;
  readonly type: AvroType;
  /** Whether it has aliases or a default other than null, which apply to a file that lacks it. */
  readonly hasFallback: boolean;
}

export type AvroType = Annotations &
  (
    | { readonly kind: (typeof PRIMITIVES)[number] }
    | { readonly kind: 'fixed'; readonly size: number }
    | { readonly kind: 'enum'; readonly symbols: readonly string[] }
    | { readonly kind: 'array' | 'map'; readonly items: AvroType }
    | { readonly kind: 'record'; readonly fields: readonly AvroField[] }
    | { readonly kind: 'union'; readonly branches: readonly AvroType[] }
  );

type JsonObject = Readonly<Record<string, unknown>>;

function invalid(): never {
  throw new Damage('its Avro schema is not valid');
}

const asObject = (json: unknown): JsonObject => (typeof json === 'object' && json ? (json as JsonObject) : invalid());
const asList = (json: unknown): readonly unknown[] => (Array.isArray(json) ? json : invalid());
const asText = (json: unknown): string => (typeof json === 'string' ? json : invalid());
const optionalText = (json: unknown): string | undefined => (typeof json === 'string' ? json : undefined);
const optionalCount = (json: unknown): number | undefined =>
  typeof json === 'number' && Number.isInteger(json) && json >= 0 ? json : undefined;

class SchemaParser {
  /** A reference is parsed anew from its definition, so the limits see the whole tree. */
  private readonly definitions = new Map<string, { json: JsonObject; namespace: string }>();
  private readonly open = new Set<string>();
  private fieldCount = 0;

  parse(json: unknown, namespace: string, depth: number): AvroType {
    checkLimit(DATA_DEPTH, depth);
    if (typeof json === 'string') return this.named(json, namespace, depth);
    if (Array.isArray(json)) {
      const branches = json.map((branch) => (Array.isArray(branch) ? invalid() : this.parse(branch, namespace, depth)));
      return branches.length > 0 ? { kind: 'union', branches } : invalid();
    }
    const object = asObject(json);
    return {
      logicalType: optionalText(object.logicalType),
      precision: optionalCount(object.precision),
      scale: optionalCount(object.scale),
      sparkType: optionalText(object['spark.sql.catalyst.type']),
      ...this.described(object, namespace, depth),
    };
  }

  private named(name: string, namespace: string, depth: number): AvroType {
    const primitive = PRIMITIVES.find((kind) => kind === name);
    if (primitive) return { kind: primitive };
    const fullName = this.definitions.has(`${namespace}.${name}`) ? `${namespace}.${name}` : name;
    if (this.open.has(fullName)) throw notImplemented(`the recursive Avro type ${JSON.stringify(fullName)}`);
    const definition = this.definitions.get(fullName) ?? invalid();
    return this.parse(definition.json, definition.namespace, depth);
  }

  private described(json: JsonObject, namespace: string, depth: number): AvroType {
    const kind = asText(json.type);
    if (kind === 'array' || kind === 'map') {
      return { kind, items: this.parse(kind === 'map' ? json.values : json.items, namespace, depth + 1) };
    }
    if (!['record', 'error', 'enum', 'fixed'].includes(kind)) return this.named(kind, namespace, depth);
    const name = asText(json.name);
    const space = optionalText(json.namespace) ?? namespace;
    const fullName = name.includes('.') || space === '' ? name : `${space}.${name}`;
    this.definitions.set(fullName, { json, namespace });
    if (kind === 'enum') return { kind, symbols: asList(json.symbols).map(asText) };
    if (kind === 'fixed') return { kind, size: optionalCount(json.size) ?? invalid() };
    this.open.add(fullName);
    const inner = fullName.slice(0, Math.max(0, fullName.lastIndexOf('.')));
    const fields = asList(json.fields).map((field): AvroField => {
      checkLimit(INFERRED_FIELDS, ++this.fieldCount);
      const { name: fieldName, type, aliases, default: fallback = null } = asObject(field);
      const hasFallback = aliases !== undefined || fallback !== null;
      return { name: asText(fieldName), type: this.parse(type, inner, depth + 1), hasFallback };
    });
    this.open.delete(fullName);
    return { kind: 'record', fields };
  }
}

export function parseAvroSchema(text: string): AvroType {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    invalid();
  }
  return new SchemaParser().parse(json, '', 0);
}

/** The types that a value can have, other than null. */
export function presentBranches(type: AvroType): readonly AvroType[] {
  return (type.kind === 'union' ? type.branches : [type]).filter((branch) => branch.kind !== 'null');
}
