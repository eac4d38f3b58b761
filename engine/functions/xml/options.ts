import type { XmlElement } from '@rgrove/parse-xml';
import { fieldParser } from '../../records/field-values';
import type { SourceOptions } from '../../records/options';
import { recordOptions, type RecordOptions } from '../../records/record-options';
import type { TextParser } from '../../records/text-values';
import type { Settings } from '../../settings/settings';
import type { DataType } from '../../types/data-type';
import { isFloating } from '../../types/predicates';
import { trimAsJava } from '../../values/trim';

export interface XmlOptions extends RecordOptions {
  /** What marks a field as an attribute. */
  readonly attributePrefix: string;
  /** The field for the text of an element that also has attributes or children. */
  readonly valueTag: string;
  readonly nullValue: string | undefined;
  readonly excludesAttributes: boolean;
  readonly ignoresNamespaces: boolean;
  readonly trims: boolean;
  readonly infersTypes: boolean;
  readonly prefersDate: boolean;
  readonly rowTag: string;
  readonly indent: string;
  /** The name for the elements of an array that is itself an element of one. */
  readonly arrayElementName: string;
  readonly validatesNames: boolean;
  /** Elements match fields as names in SQL do, which by default ignore case. */
  nameKey(name: string): string;
}

const BOOLEANS: ReadonlyMap<string, boolean> = new Map(Object.entries({ true: true, 1: true, false: false, 0: false }));

export function xmlOptions(given: SourceOptions, settings: Settings): XmlOptions {
  given.refuse('xml', { rowValidationXSDPath: undefined, wildcardColName: undefined, prefersDecimal: 'false' });
  const options: XmlOptions = {
    ...recordOptions('xml', given, settings),
    attributePrefix: given.text('attributePrefix') ?? '_',
    valueTag: given.text('valueTag') ?? '_VALUE',
    nullValue: given.text('nullValue'),
    excludesAttributes: given.flag('excludeAttribute', false),
    ignoresNamespaces: given.flag('ignoreNamespace', false),
    trims: given.flag('ignoreSurroundingSpaces', true),
    infersTypes: given.flag('inferSchema', true),
    prefersDate: given.flag('preferDate', true),
    rowTag: given.text('rowTag')?.trim() ?? 'ROW',
    indent: given.text('indent') ?? '    ',
    arrayElementName: given.text('arrayElementName') ?? 'item',
    validatesNames: given.flag('validateName', true),
    nameKey: (name) => settings.nameKey(name),
  };
  if (!/^[^<].*(?<!>)$/s.test(options.rowTag)) throw given.invalid('rowTag', 'a name without angle brackets');
  if (options.valueTag === '' || options.valueTag === options.attributePrefix) {
    throw given.invalid('valueTag', 'a name other than the attributePrefix');
  }
  return options;
}

export function fieldNameOf(name: string, { ignoresNamespaces }: XmlOptions): string {
  return ignoresNamespaces ? name.slice(name.lastIndexOf(':') + 1) : name;
}

/** An element's attributes under their field names. */
export function attributesOf({ attributes }: XmlElement, options: XmlOptions): [name: string, text: string][] {
  if (options.excludesAttributes) return [];
  return Object.entries(attributes).map(([name, text]) => [options.attributePrefix + fieldNameOf(name, options), text]);
}

export function isBlank(text: string): boolean {
  return /^[ \t\r\n]*$/.test(text);
}

/** Java's NumberFormat: it skips commas between digits, and ignores whatever follows the number. */
function leadingNumber(text: string): number | undefined {
  const found = /^[+-]?(?:\d[\d,]*(?:\.\d*)?|\.\d+)(?:E-?\d+)?/.exec(text);
  return found ? Number(found[0].replaceAll(',', '')) : undefined;
}

function trimmedParser(type: DataType, options: XmlOptions): TextParser {
  if (type.kind === 'boolean') return (text) => BOOLEANS.get(text.toLowerCase());
  const parse = fieldParser(type, options);
  return isFloating(type) ? (text) => parse(text) ?? leadingNumber(text) : parse;
}

export function xmlValueParser(type: DataType, options: XmlOptions): TextParser {
  const parse = trimmedParser(type, options);
  return (given) => {
    const text = options.trims ? trimAsJava(given) : given;
    return text === options.nullValue ? null : parse(text);
  };
}
