// LazySimpleSerDe, and ColumnarSerDe, which spells each cell of an RCFile in the same way.
import { notImplemented } from '../../errors/sql-error';
import type { SourceOptions } from '../../records/options';
import type { DataType, Field } from '../../types/data-type';
import type { Row, Value } from '../../values/value';
import { utf8Text } from '../containers/stored-values';
import { distinctEntries, unwritable, type CellSerde, type LineSerde } from './serde';
import { atomReader, atomWriter } from './text-values';

/** Levels below the third are separated by the control characters that have no other use. */
const DEEPER_SEPARATORS = [
  ...'\x04\x05\x06\x07\x08\x0b\x0e\x0f\x10\x11\x12\x13\x14\x15\x16\x17\x18\x19\x1a\x1c\x1d\x1e\x1f',
];
const ESCAPED_BREAKS = new Map([
  ['n', '\n'],
  ['r', '\r'],
]);

interface Dialect {
  /** One for each level of nesting. A map takes two levels. */
  readonly separators: readonly string[];
  readonly escape?: string;
  readonly escapesBreaks: boolean;
  readonly nullText: string;
  readonly lastColumnTakesRest: boolean;
}

/** A delimiter is one byte: the one that a small number names, or else the first character. */
function delimiter(given: string | undefined, fallback: string): string {
  if (!given) return fallback;
  const code = /^[+-]?\d+$/.test(given) && Math.abs(Number(given)) <= 128 ? Number(given) : given.charCodeAt(0);
  if (code < 0 || code > 127) throw notImplemented(`the delimiter '${given}', which is not an ASCII character`);
  return String.fromCharCode(code);
}

function dialectOf(options: SourceOptions): Dialect {
  options.refuse('hive', { 'timestamp.formats': undefined, 'hive.lazysimple.extended_boolean_literal': 'false' });
  const escape = options.text('escape.delim', 'escapeDelim');
  return {
    separators: [
      delimiter(options.text('field.delim', 'fieldDelim', 'serialization.format'), '\x01'),
      delimiter(options.text('colelction.delim', 'collectionDelim'), '\x02'),
      delimiter(options.text('mapkey.delim', 'mapkeyDelim'), '\x03'),
      ...DEEPER_SEPARATORS,
    ],
    escape: escape === undefined ? undefined : delimiter(escape, '\\'),
    escapesBreaks: escape !== undefined && options.flag('serialization.escape.crlf', false),
    nullText: options.text('serialization.null.format') ?? '\\N',
    lastColumnTakesRest: options.flag('serialization.last.column.takes.rest', false),
  };
}

function separatorAt({ separators }: Dialect, level: number): string {
  if (level < separators.length) return separators[level];
  throw notImplemented(`delimited text with more than ${separators.length} levels of separators`);
}

/** The parts keep their escapes. */
function split(text: string, separator: string, { escape }: Dialect): string[] {
  if (escape === undefined || !text.includes(escape)) return text.split(separator);
  const parts: string[] = [];
  let start = 0;
  for (let at = 0; at < text.length; at++) {
    if (text[at] === separator) {
      parts.push(text.slice(start, at));
      start = at + 1;
    } else if (text[at] === escape) at++;
  }
  return [...parts, text.slice(start)];
}

function unescaped(text: string, { escape }: Dialect): string {
  if (escape === undefined || !text.includes(escape)) return text;
  let plain = '';
  for (let at = 0; at < text.length; at++) {
    const isEscape = text[at] === escape && at + 1 < text.length;
    plain += isEscape ? (ESCAPED_BREAKS.get(text[++at]) ?? text[at]) : text[at];
  }
  return plain;
}

function valueReader(type: DataType, level: number, dialect: Dialect): (text: string | undefined) => Value {
  const read = presentReader(type, level, dialect);
  return (text) => (text === undefined || text === dialect.nullText ? null : read(text));
}

function presentReader(type: DataType, level: number, dialect: Dialect): (text: string) => Value {
  if (type.kind === 'string') return (text) => unescaped(text, dialect);
  if (type.kind !== 'array' && type.kind !== 'map' && type.kind !== 'struct') return atomReader(type);
  const separator = separatorAt(dialect, level);
  if (type.kind === 'struct') {
    const readers = type.fields.map((field) => valueReader(field.type, level + 1, dialect));
    return (text) => {
      const parts = split(text, separator, dialect);
      return readers.map((read, index) => read(parts[index]));
    };
  }
  const items = (text: string): string[] => (text === '' ? [] : split(text, separator, dialect));
  if (type.kind === 'array') {
    const read = valueReader(type.element, level + 1, dialect);
    return (text) => items(text).map(read);
  }
  const keySeparator = separatorAt(dialect, level + 1);
  const [readKey, readValue] = [type.key, type.value].map((inner) => valueReader(inner, level + 2, dialect));
  const readEntry = (entry: string): Row => {
    const [key] = split(entry, keySeparator, dialect);
    return [readKey(key), readValue(key === entry ? undefined : entry.slice(key.length + 1))];
  };
  return (text) => distinctEntries(items(text).map(readEntry));
}

function anyOf(characters: readonly string[]): RegExp {
  const codes = characters.map((character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`);
  return new RegExp(`[${codes.join('')}]`, 'g');
}

/** `enclosing` are the separators that would end the value. */
function atomEscaper(column: Field, type: DataType, enclosing: string[], dialect: Dialect): (text: string) => string {
  const { escape, separators, escapesBreaks } = dialect;
  if (escape !== undefined && type.kind === 'string') {
    const special = anyOf([escape, ...separators, ...(escapesBreaks ? ESCAPED_BREAKS.values() : [])]);
    return (text) => text.replace(special, (found) => escape + (found === '\n' ? 'n' : found === '\r' ? 'r' : found));
  }
  return (text) => {
    const found = enclosing.find((separator) => text.includes(separator));
    if (found === undefined) return text;
    throw unwritable(column, `the delimiter ${JSON.stringify(found)}`, 'Use ESCAPED BY or another delimiter.');
  };
}

function columnWriter(column: Field, outermost: string[], dialect: Dialect): (value: Value) => string {
  const writer = (type: DataType, level: number, enclosing: string[]): ((value: Value) => string) => {
    const write = presentWriter(type, level, enclosing);
    return (value) => (value === null ? dialect.nullText : write(value));
  };
  const presentWriter = (type: DataType, level: number, enclosing: string[]): ((value: Value) => string) => {
    if (type.kind !== 'array' && type.kind !== 'map' && type.kind !== 'struct') {
      const [spell, escape] = [atomWriter(type), atomEscaper(column, type, enclosing, dialect)];
      return (value) => escape(spell(value));
    }
    const separator = separatorAt(dialect, level);
    const within = [...enclosing, separator];
    if (type.kind === 'array') {
      const write = writer(type.element, level + 1, within);
      return (value) => (value as Row).map(write).join(separator);
    }
    if (type.kind === 'struct') {
      const writers = type.fields.map((field) => writer(field.type, level + 1, within));
      return (value) => writers.map((write, index) => write((value as Row)[index])).join(separator);
    }
    const keySeparator = separatorAt(dialect, level + 1);
    const writeKey = writer(type.key, level + 2, [...within, keySeparator]);
    const writeValue = writer(type.value, level + 2, within);
    return (map) =>
      (map as Row[]).map(([key, value]) => writeKey(key) + keySeparator + writeValue(value)).join(separator);
  };
  return writer(column.type, 1, outermost);
}

export function delimitedSerde(options: SourceOptions): LineSerde {
  const dialect = dialectOf(options);
  const [separator] = dialect.separators;
  return {
    reader(schema, needed) {
      const readers = needed.map((position) => valueReader(schema[position].type, 1, dialect));
      return (line) => {
        const parts = split(line, separator, dialect);
        if (dialect.lastColumnTakesRest && parts.length > schema.length) {
          parts.push(parts.splice(schema.length - 1).join(separator));
        }
        return readers.map((read, index) => read(parts[needed[index]]));
      };
    },
    writer(schema) {
      const takesRest = (index: number): boolean => dialect.lastColumnTakesRest && index === schema.length - 1;
      const writers = schema.map((column, index) => columnWriter(column, takesRest(index) ? [] : [separator], dialect));
      return (row) => writers.map((write, index) => write(row[index])).join(separator);
    },
  };
}

export function delimitedCellSerde(options: SourceOptions): CellSerde {
  const dialect = dialectOf(options);
  return {
    reader(column) {
      const read = valueReader(column.type, 1, dialect);
      return (cell) => read(utf8Text(cell));
    },
    writer(column) {
      const write = columnWriter(column, [], dialect);
      return (value) => Buffer.from(write(value));
    },
  };
}
