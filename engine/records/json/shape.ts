import { INFERRED_FIELDS } from '../../limits/sources';
import { BIGINT, BOOLEAN, DOUBLE, STRING, TIMESTAMP, VOID, type DataType } from '../../types/data-type';
import { isNumeric } from '../../types/predicates';
import { fieldParser } from '../field-values';
import { decimalTypeOf, widerNumberType } from '../number-types';
import { PLAIN_DATE, PLAIN_LOCAL_TIMESTAMP, PLAIN_TIMESTAMP } from '../plain-values';
import { parseExact, parseInteger, type TextParser } from '../text-values';
import type { JsonOptions } from './options';
import type { JsonNode } from './parser';

export type Form = Exclude<JsonNode['kind'], 'null'> | 'exponent' | 'date' | 'local-timestamp' | 'timestamp';

/** What was seen at one place in a file's records: enough to infer its type, and to tell if DuckDB can read it. */
export class Shape {
  readonly forms = new Set<Form>();
  /** Spark's type for the values that are neither objects nor arrays. */
  leafType: DataType = VOID;
  wholeDigits = 0;
  fractionDigits = 0;
  readonly fields = new Map<string, Shape>();
  element?: Shape;
  /** The field before this one, in the first object that had it. */
  follows?: Shape;
  /** The last object that had this field, which shows a repeated key. */
  lastObject = 0;
}

const DATETIME_FORMS = (
  [
    ['date', PLAIN_DATE],
    ['local-timestamp', PLAIN_LOCAL_TIMESTAMP],
    ['timestamp', PLAIN_TIMESTAMP],
  ] as const
).map(([form, pattern]) => ({ form, pattern: new RegExp(`^${pattern}$`) }));

/** Types that have no wider one in common are read as text. */
export function widerLeafType(left: DataType, right: DataType): DataType {
  if (left === right || right.kind === 'void') return left;
  if (left.kind === 'void') return right;
  return isNumeric(left) && isNumeric(right) ? widerNumberType(left, right) : STRING;
}

function exactType(text: string): DataType | undefined {
  const exact = parseExact(text);
  return exact && decimalTypeOf(exact);
}

function leafType({ kind, text }: JsonNode, { primitivesAsString, prefersDecimal }: JsonOptions): DataType {
  // An empty string says nothing about its field's type.
  if (kind === 'string') return text === '' ? VOID : (prefersDecimal && exactType(text.replaceAll(',', ''))) || STRING;
  if (primitivesAsString) return STRING;
  if (kind === 'boolean') return BOOLEAN;
  if (kind === 'integer' && (text.length < 19 || parseInteger(text, 64) !== undefined)) return BIGINT;
  return ((kind === 'integer' || prefersDecimal) && exactType(text)) || DOUBLE;
}

/** A slice of a string keeps the whole of it alive, which here is a chunk of the file. */
function detached(text: string): string {
  return Buffer.from(text, 'utf16le').toString('utf16le');
}

export class Survey {
  readonly root = new Shape();
  fieldCount = 0;
  hasRepeatedKeys = false;
  private objectCount = 0;
  private readonly parseTimestamp?: TextParser;

  constructor(private readonly options: JsonOptions) {
    if (options.inferTimestamp) this.parseTimestamp = fieldParser(TIMESTAMP, options);
  }

  observe(node: JsonNode, shape: Shape): void {
    if (node.kind === 'null') return;
    if (node.kind === 'object') this.observeFields(node.keys, node.items, shape);
    else if (node.kind === 'array') {
      shape.element ??= new Shape();
      for (const item of node.items) this.observe(item, shape.element);
    } else shape.leafType = widerLeafType(shape.leafType, this.leafTypeOf(node));
    shape.forms.add(this.formOf(node.kind, node.text, shape));
  }

  private leafTypeOf(node: JsonNode): DataType {
    const type = leafType(node, this.options);
    return type === STRING && node.kind === 'string' && this.parseTimestamp?.(node.text) !== undefined
      ? TIMESTAMP
      : type;
  }

  private observeFields(keys: readonly string[], items: readonly JsonNode[], shape: Shape): void {
    const object = ++this.objectCount;
    keys.forEach((key, index) => {
      let field = shape.fields.get(key);
      if (!field) {
        // Past the limit no more fields are noted. Inference then fails, and a declared schema is read in JavaScript.
        if (++this.fieldCount > INFERRED_FIELDS.maximum) return;
        shape.fields.set(detached(key), (field = new Shape()));
        field.follows = shape.fields.get(keys[index - 1]);
      }
      this.hasRepeatedKeys ||= field.lastObject === object;
      field.lastObject = object;
      this.observe(items[index], field);
    });
  }

  private formOf(kind: Form, text: string, shape: Shape): Form {
    if (kind === 'string')
      return (text[4] === '-' && DATETIME_FORMS.find(({ pattern }) => pattern.test(text))?.form) || kind;
    if (kind !== 'integer' && kind !== 'fraction') return kind;
    // DuckDB loses the sign of a whole zero, and refuses what is too large for a double.
    if (text === '-0' || !Number.isFinite(Number(text))) return 'non-number';
    if (kind === 'fraction' && /[eE]/.test(text)) return 'exponent';
    const point = kind === 'integer' ? text.length : text.indexOf('.');
    shape.wholeDigits = Math.max(shape.wholeDigits, text[0] === '-' ? point - 1 : point);
    shape.fractionDigits = Math.max(shape.fractionDigits, text.length - point - 1);
    return kind;
  }
}
