import type { XmlElement } from '@rgrove/parse-xml';
import { fieldParser } from '../../records/field-values';
import type { TextParser } from '../../records/text-values';
import {
  arrayType,
  BIGINT,
  BOOLEAN,
  DATE,
  DOUBLE,
  field,
  STRING,
  structType,
  TIMESTAMP,
  VOID,
  type DataType,
  type Field,
  type StructType,
} from '../../types/data-type';
import { isDatetime, isNumeric } from '../../types/predicates';
import { trimAsJava } from '../../values/trim';
import { attributesOf, fieldNameOf, isBlank, type XmlOptions } from './options';
import { isElement, isText } from './parse';

function itemOf(type: DataType): DataType {
  return type.kind === 'array' ? type.element : type;
}

/** What is only ever empty is a STRING, and a struct without fields is left out. */
function settled(type: DataType): DataType | undefined {
  if (type.kind === 'array') {
    const element = settled(type.element);
    return element && arrayType(element);
  }
  if (type.kind !== 'struct') return type.kind === 'void' ? STRING : type;
  const fields = type.fields.flatMap(({ name, type: inner }) => {
    const kept = settled(inner);
    return kept ? field(name, kept) : [];
  });
  return fields.length > 0 ? structType(fields.sort((a, b) => (a.name < b.name ? -1 : 1))) : undefined;
}

export class XmlInference {
  /** In the order in which Spark tries them. */
  private readonly candidates: readonly (readonly [DataType, TextParser])[];

  constructor(
    private readonly options: XmlOptions,
    timestampType: DataType,
  ) {
    const patterns = { ...options.patterns, date: options.patterns.date ?? 'yyyy-MM-dd' };
    const types = [BIGINT, DOUBLE, BOOLEAN, ...(options.prefersDate ? [DATE] : []), timestampType, TIMESTAMP];
    this.candidates = options.infersTypes
      ? types.map((type) => [type, fieldParser(type, { ...options, patterns })])
      : [];
  }

  schemaOf(root: XmlElement): DataType {
    return settled(this.structOf(root)) ?? structType([]);
  }

  private textType(given: string): DataType {
    const text = this.options.trims ? trimAsJava(given) : given;
    if (text === '' || text === this.options.nullValue) return VOID;
    // Java would take the last letter of `1d` for the mark of a double.
    const fits = (type: DataType, parse: TextParser): boolean =>
      parse(text) !== undefined && (type !== DOUBLE || !/[df]$/i.test(text));
    return this.candidates.find(([type, parse]) => fits(type, parse))?.[0] ?? STRING;
  }

  private elementType(element: XmlElement): DataType {
    const isLeaf = !element.children.some(isElement) && attributesOf(element, this.options).length === 0;
    return isLeaf ? this.textType(element.text) : this.structOf(element);
  }

  private structOf(element: XmlElement): StructType {
    const attributes = attributesOf(element, this.options).map(([name, text]) => field(name, this.textType(text)));
    const children = element.children.flatMap((child) => {
      if (isElement(child)) return field(fieldNameOf(child.name, this.options), this.elementType(child));
      return isText(child) && !isBlank(child.text) ? field(this.options.valueTag, this.textType(child.text)) : [];
    });
    return this.gathered([...attributes, ...children], (left, right) => arrayType(itemOf(this.common(left, right))));
  }

  private gathered(fields: readonly Field[], combine: (left: DataType, right: DataType) => DataType): StructType {
    const byName = new Map<string, Field>();
    for (const next of fields) {
      const key = this.options.nameKey(next.name);
      const earlier = byName.get(key);
      byName.set(key, earlier ? field(earlier.name, combine(earlier.type, next.type)) : next);
    }
    return structType([...byName.values()]);
  }

  private common(left: DataType, right: DataType): DataType {
    if (left === right || right.kind === 'void') return left;
    if (left.kind === 'void') return right;
    if (left.kind === 'array' || right.kind === 'array') return arrayType(this.common(itemOf(left), itemOf(right)));
    if (left.kind === 'struct') return this.commonWithStruct(left, right);
    if (right.kind === 'struct') return this.commonWithStruct(right, left);
    if (isDatetime(left) && isDatetime(right)) return left === DATE ? right : right === DATE ? left : TIMESTAMP;
    return isNumeric(left) && isNumeric(right) ? DOUBLE : STRING;
  }

  /** A plain value joins a struct that has a field for its own text. */
  private commonWithStruct({ fields }: StructType, other: DataType): DataType {
    const { valueTag } = this.options;
    if (other.kind !== 'struct' && !fields.some(({ name }) => name === valueTag)) return STRING;
    const others = other.kind === 'struct' ? other.fields : [field(valueTag, other)];
    return this.gathered([...fields, ...others], (left, right) => this.common(left, right));
  }
}
