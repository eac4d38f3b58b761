import { INFERRED_FIELDS } from '../../limits/sources';
import { BIGINT, BOOLEAN, DOUBLE, STRING, VOID, type DataType } from '../../types/data-type';
import { isNumeric } from '../../types/predicates';
import { FileCache } from '../file-cache';
import type { DataFile } from '../file-format';
import { decimalTypeOf, widerNumberType } from '../number-types';
import { excerptOf } from '../records/malformed';
import { PLAIN_DATE, PLAIN_LOCAL_TIMESTAMP, PLAIN_TIMESTAMP } from '../records/plain-values';
import { optionsKey } from '../records/record-options';
import { TextFile } from '../records/text-file';
import { parseExact, parseInteger } from '../text-values';
import type { JsonOptions } from './options';
import { parseRecord, type JsonNode } from './parser';
import { jsonRecords, malformedSlice } from './records';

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
  /** The last object that had this field, which shows a repeated key. */
  lastObject = 0;
}

export interface FileShape {
  readonly root: Shape;
  readonly fieldCount: number;
  /** An excerpt of the first record that is not an object or an array of them. */
  readonly malformed?: string;
  /** Set if each line is one object in standard JSON without repeated keys. */
  readonly plainLineEnding?: string;
}

const BYTES_PER_SHAPE = 600;
const shapes = new FileCache<FileShape>((shape) => shape.fieldCount * BYTES_PER_SHAPE);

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

class Survey {
  readonly root = new Shape();
  fieldCount = 0;
  hasRepeatedKeys = false;
  private objectCount = 0;

  constructor(private readonly options: JsonOptions) {}

  observe(node: JsonNode, shape: Shape): void {
    if (node.kind === 'null') return;
    if (node.kind === 'object') this.observeFields(node.keys, node.items, shape);
    else if (node.kind === 'array') {
      shape.element ??= new Shape();
      for (const item of node.items) this.observe(item, shape.element);
    } else shape.leafType = widerLeafType(shape.leafType, leafType(node, this.options));
    shape.forms.add(this.formOf(node.kind, node.text, shape));
  }

  private observeFields(keys: readonly string[], items: readonly JsonNode[], shape: Shape): void {
    const object = ++this.objectCount;
    keys.forEach((key, index) => {
      let field = shape.fields.get(key);
      if (!field) {
        // Past the limit no more fields are noted. Inference then fails, and a declared schema is read in JavaScript.
        if (++this.fieldCount > INFERRED_FIELDS.maximum) return;
        shape.fields.set(detached(key), (field = new Shape()));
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

async function surveyFile(file: DataFile, options: JsonOptions): Promise<FileShape> {
  const source = new TextFile(file, options);
  const survey = new Survey(options);
  let malformed: string | undefined;
  let isPlain = !options.isMultiLine;
  for await (const { texts, isSlice } of jsonRecords(source, options)) {
    for (const text of texts) {
      const record = parseRecord(text, options);
      if (!record) continue;
      const { root, isStandard } = record;
      isPlain &&= isStandard && root?.kind === 'object';
      const objects = root?.kind === 'array' ? root.items : [root];
      if (objects.every((node) => node?.kind === 'object' || node?.kind === 'null')) {
        for (const node of objects) if (node) survey.observe(node, survey.root);
      } else if (isSlice) throw malformedSlice(file);
      else malformed ??= excerptOf(text);
    }
  }
  isPlain &&= !survey.hasRepeatedKeys && survey.fieldCount <= INFERRED_FIELDS.maximum;
  const fieldCount = Math.min(survey.fieldCount, INFERRED_FIELDS.maximum + 1);
  return { root: survey.root, fieldCount, malformed, plainLineEnding: isPlain ? source.plainLineEnding : undefined };
}

/** Reads the whole file, once for as long as it stays the same. */
export function shapeOf(file: DataFile, options: JsonOptions): Promise<FileShape> {
  return shapes.get(file, optionsKey(options), () => surveyFile(file, options));
}
