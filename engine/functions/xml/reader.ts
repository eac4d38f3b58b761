import type { XmlElement } from '@rgrove/parse-xml';
import type { TextParser } from '../../records/text-values';
import type { DataType, Field, MapType } from '../../types/data-type';
import type { Row, Value } from '../../values/value';
import { Events } from './events';
import { attributesOf, fieldNameOf, isBlank, xmlValueParser, type XmlOptions } from './options';

// Spark reads a stream, and after a value that does not fit, it goes on from where it stopped: the text of the bad
// element counts as its parent's, and its end ends the parent. Reading a stream here gives the same partial rows.

/** Reads up to the end of an element whose start has passed. Gives undefined where a value does not fit. */
type Reader = (events: Events, element: XmlElement) => Value | undefined;

export interface PartialRow {
  readonly row: Row;
  readonly isMalformed: boolean;
}

function leafReader(type: DataType, options: XmlOptions): Reader {
  const parse = xmlValueParser(type, options);
  if (type.kind === 'string') return (events) => parse(events.restAsMarkup());
  return (events) => {
    events.skipBlank();
    if (events.acceptEnd()) return null;
    const first = events.peek();
    const value = first.kind === 'text' ? parse(first.text) : undefined;
    if (value === undefined) return undefined;
    events.next();
    return events.next().kind === 'end' ? value : undefined;
  };
}

function mapReader(type: MapType, options: XmlOptions): Reader {
  const [parse, read] = [xmlValueParser(type.value, options), reader(type.value, options)];
  return (events, element) => {
    events.skipBlank();
    if (events.acceptEnd()) return null;
    if (events.peek().kind === 'text') return undefined;
    const entries = new Map(attributesOf(element, options).map(([name, text]) => [name, parse(text)]));
    for (let event = events.next(); event.kind !== 'end'; event = events.next()) {
      if (event.kind === 'text' && isBlank(event.text)) continue;
      const value = event.kind === 'text' ? parse(event.text) : read(events, event.element);
      if (value === undefined) return undefined;
      entries.set(event.kind === 'text' ? options.valueTag : fieldNameOf(event.element.name, options), value);
    }
    return [...entries.values()].includes(undefined) ? undefined : ([...entries] as Value);
  };
}

function reader(type: DataType, options: XmlOptions): Reader {
  if (type.kind === 'map') return mapReader(type, options);
  if (type.kind === 'array') {
    // XML repeats an element to make an array, so it has no form for an array of arrays.
    return () => undefined;
  }
  if (type.kind !== 'struct') return leafReader(type, options);
  const read = fieldsReader(type.fields, options);
  return (events, element) => {
    const partial = read(events, element);
    return partial && !partial.isMalformed ? partial.row : undefined;
  };
}

/** A field of a struct. An array gathers every element of its name, and any other type keeps the last. */
interface Slot {
  readonly index: number;
  readonly isArray: boolean;
  readonly read: Reader;
  readonly parse: TextParser;
}

function slotOf({ type }: Field, index: number, options: XmlOptions): Slot {
  const item = type.kind === 'array' ? type.element : type;
  return { index, isArray: item !== type, read: reader(item, options), parse: xmlValueParser(item, options) };
}

/** Gives undefined if an attribute or the element's own text does not fit. */
function fieldsReader(
  fields: readonly Field[],
  options: XmlOptions,
): (events: Events, element: XmlElement) => PartialRow | undefined {
  const slots = new Map(fields.map((field, index) => [options.nameKey(field.name), slotOf(field, index, options)]));
  const textSlot = slots.get(options.nameKey(options.valueTag));
  return (events, element) => {
    const row: Value[] = fields.map(() => null);
    const store = ({ index, isArray }: Slot, value: Value | undefined): boolean => {
      if (value === undefined) return false;
      if (isArray) ((row[index] ??= []) as Value[]).push(value);
      else row[index] = value;
      return true;
    };
    for (const [name, text] of attributesOf(element, options)) {
      const slot = slots.get(options.nameKey(name));
      if (slot && (slot.isArray || !store(slot, slot.parse(text)))) return undefined;
    }
    let isMalformed = false;
    for (let event = events.next(); event.kind !== 'end'; event = events.next()) {
      if (event.kind === 'text') {
        if (textSlot && !isBlank(event.text) && !store(textSlot, textSlot.parse(event.text))) return undefined;
        continue;
      }
      const slot = slots.get(options.nameKey(fieldNameOf(event.element.name, options)));
      if (!slot) events.restAsMarkup();
      else if (!store(slot, slot.read(events, event.element))) isMalformed = true;
    }
    return { row, isMalformed };
  };
}

export function rowReader(fields: readonly Field[], options: XmlOptions): (root: XmlElement) => PartialRow | undefined {
  const read = fieldsReader(fields, options);
  return (root) => read(new Events(root), root);
}
