import { SqlError } from '../../errors/sql-error';
import { excerptOf } from '../../records/excerpt';
import { fieldFormatter } from '../../records/field-values';
import type { DataType, MapType, StructType } from '../../types/data-type';
import { isNested } from '../../types/predicates';
import { typeSql } from '../../types/type-names';
import type { Row, Value } from '../../values/value';
import type { XmlOptions } from './options';

type Member = readonly [name: string, value: Value, type: DataType];

const NAME = /^[\p{L}_:][\p{L}\p{M}\p{Nd}_:.·-]*$/u;
const FORBIDDEN_CHARACTER = /[^\t\n\r -\u{10FFFF}]/u;
const ENTITIES: Readonly<Record<string, string>> = { '<': '&lt;', '>': '&gt;', '&': '&amp;', '"': '&quot;' };

/** Spark's writer escapes `>` only where it might complete `]]>`. In a long text it also loses track after each escape. */
const SPECIAL_IN_TEXT = /[<&\r\u007f-\u009f]|(?<=^|\])>/g;
const SPECIAL_IN_LONG_TEXT = /[<&\r\u007f-\u009f]|(?<=^|[\]<&\r\u007f-\u009f])>+/g;
const LONG_TEXT = 12;
const SPECIAL_IN_ATTRIBUTE = /[<&"\t\n\r]/g;

function escaped(text: string, special: RegExp): string {
  if (FORBIDDEN_CHARACTER.test(text)) {
    throw new SqlError('INVALID_REQUEST', `XML cannot hold the control character in ${excerptOf(text)}.`);
  }
  return text.replace(special, (run) =>
    (ENTITIES[run[0]] ?? `&#x${run.charCodeAt(0).toString(16)};`).repeat(run.length),
  );
}

function escapedText(text: string): string {
  return escaped(text, text.length < LONG_TEXT ? SPECIAL_IN_TEXT : SPECIAL_IN_LONG_TEXT);
}

export class XmlWriter {
  private readonly formatters = new Map<DataType, (value: Value) => string>();

  constructor(private readonly options: XmlOptions) {}

  /** Without indentation, a line break follows the row. */
  document(row: Row, type: StructType): string {
    const { rowTag, indent } = this.options;
    return this.element([rowTag, row, type], 0) + (indent === '' ? '\n' : '');
  }

  private text(value: Value, type: DataType): string {
    if (value === null) return this.options.nullValue ?? '';
    if (isNested(type)) {
      throw new SqlError('INVALID_REQUEST', `An XML attribute, key or text cannot be of the type ${typeSql(type)}.`);
    }
    const format = this.formatters.get(type) ?? fieldFormatter(type, this.options);
    this.formatters.set(type, format);
    return format(value);
  }

  private name(name: string): string {
    if (!this.options.validatesNames || NAME.test(name)) return name;
    throw new SqlError('INVALID_REQUEST', `${excerptOf(name)} is not a valid name in XML.`);
  }

  private lineBreak(depth: number): string {
    const { indent } = this.options;
    return indent === '' ? '' : `\n${indent.repeat(depth)}`;
  }

  private membersOf(value: Row, type: StructType | MapType): Member[] {
    if (type.kind === 'struct') return type.fields.map((field, index) => [field.name, value[index], field.type]);
    return (value as readonly Row[]).map(([key, item]) => [this.text(key, type.key), item, type.value]);
  }

  /** An array repeats its element, and NULL is left out unless the option `nullValue` spells it. */
  private written(member: Member): Member[] {
    const [name, value, type] = member;
    const items: Member[] =
      type.kind === 'array' && value !== null ? (value as Row).map((item) => [name, item, type.element]) : [member];
    return items.filter(([, item]) => item !== null || this.options.nullValue !== undefined);
  }

  private element([name, value, type]: Member, depth: number): string {
    const { attributePrefix, valueTag, arrayElementName } = this.options;
    const tag = this.name(name);
    if (value === null || !isNested(type)) return `<${tag}>${escapedText(this.text(value, type))}</${tag}>`;
    const members: Member[] =
      type.kind === 'array' ? [[arrayElementName, value, type]] : this.membersOf(value as Row, type);
    let [attributes, contents, closing] = ['', '', ''];
    let isEmpty = true;
    for (const member of members.flatMap((each) => this.written(each))) {
      const [key, item, itemType] = member;
      if (key !== valueTag && key.startsWith(attributePrefix)) {
        const text = escaped(this.text(item, itemType), SPECIAL_IN_ATTRIBUTE);
        attributes += ` ${this.name(key.slice(attributePrefix.length))}="${text}"`;
        continue;
      }
      isEmpty = false;
      if (key === valueTag) contents += escapedText(this.text(item, itemType));
      else {
        contents += this.lineBreak(depth + 1) + this.element(member, depth + 1);
        closing = this.lineBreak(depth);
      }
    }
    return isEmpty ? `<${tag}${attributes}/>` : `<${tag}${attributes}>${contents}${closing}</${tag}>`;
  }
}
