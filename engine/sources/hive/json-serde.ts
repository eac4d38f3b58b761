// Hive's JsonSerDe: one object to a line, with keys that ignore case. A line that does not fit the table is an error.
import { excerptOf } from '../../records/excerpt';
import { parseRecord, type JsonNode, type JsonSyntax } from '../../records/json/parser';
import type { SourceOptions } from '../../records/options';
import type { DataType, Field } from '../../types/data-type';
import { typeSql } from '../../types/type-names';
import type { Row, Value } from '../../values/value';
import { Damage } from '../containers/byte-source';
import { distinctEntries, type LineSerde } from './serde';
import { atomReader, atomWriter } from './text-values';

const STRICT: JsonSyntax = {
  allowComments: false,
  allowUnquotedFieldNames: false,
  allowSingleQuotes: false,
  allowNumericLeadingZeros: false,
  allowNonNumericNumbers: false,
  allowBackslashEscapingAnyCharacter: false,
  allowUnquotedControlChars: false,
};

function mismatch(node: JsonNode, expected: string): never {
  throw new Damage(`it holds ${excerptOf(node.text)} where the table has ${expected}`);
}

function objectReader(fields: readonly Field[]): (node: JsonNode) => Row {
  const readers = fields.map(({ name, type }) => ({ key: name.toLowerCase(), read: valueReader(type) }));
  return (node) => {
    if (node.kind !== 'object') return mismatch(node, 'an object');
    const items = new Map(node.keys.map((key, index) => [key.toLowerCase(), node.items[index]]));
    return readers.map(({ key, read }) => read(items.get(key)));
  };
}

function valueReader(type: DataType): (node: JsonNode | undefined) => Value {
  const read = presentReader(type);
  return (node) => (!node || node.kind === 'null' ? null : (read(node) ?? mismatch(node, typeSql(type))));
}

/** Gives null for a node that is not of the type. */
function presentReader(type: DataType): (node: JsonNode) => Value {
  if (type.kind === 'struct') return objectReader(type.fields);
  if (type.kind === 'array') {
    const read = valueReader(type.element);
    return (node) => (node.kind === 'array' ? node.items.map(read) : null);
  }
  if (type.kind === 'map') {
    const [readKey, readValue] = [valueReader(type.key), valueReader(type.value)];
    return (node) =>
      node.kind === 'object'
        ? distinctEntries(node.keys.map((text, at) => [readKey({ kind: 'string', text }), readValue(node.items[at])]))
        : null;
  }
  const read = atomReader(type);
  return (node) => read(node.text);
}

function objectWriter(fields: readonly Field[]): (value: Value) => string {
  const writers = fields.map(({ name, type }) => ({
    key: JSON.stringify(name.toLowerCase()),
    write: valueWriter(type),
  }));
  return (row) => `{${writers.map(({ key, write }, index) => `${key}:${write((row as Row)[index])}`).join(',')}}`;
}

function valueWriter(type: DataType): (value: Value) => string {
  const write = presentWriter(type);
  return (value) => (value === null ? 'null' : write(value));
}

function presentWriter(type: DataType): (value: Value) => string {
  if (type.kind === 'struct') return objectWriter(type.fields);
  if (type.kind === 'array') {
    const write = valueWriter(type.element);
    return (array) => `[${(array as Row).map(write).join(',')}]`;
  }
  if (type.kind === 'map') {
    const [spellKey, write] = [atomWriter(type.key), valueWriter(type.value)];
    return (map) =>
      `{${(map as Row[]).map(([key, value]) => `${JSON.stringify(spellKey(key))}:${write(value)}`).join(',')}}`;
  }
  const spell = atomWriter(type);
  const isText = ['string', 'binary', 'date', 'timestamp'].includes(type.kind);
  return (value) =>
    isText || (typeof value === 'number' && !Number.isFinite(value)) ? JSON.stringify(spell(value)) : spell(value);
}

export function jsonSerde(options: SourceOptions): LineSerde {
  options.refuse('hive', { 'timestamp.formats': undefined });
  return {
    reader(schema, needed) {
      const read = objectReader(needed.map((position) => schema[position]));
      return (line) => {
        const root = parseRecord(line, STRICT)?.root;
        if (!root) throw new Damage(`the line ${excerptOf(line)} is not JSON`);
        return read(root);
      };
    },
    writer: objectWriter,
  };
}
