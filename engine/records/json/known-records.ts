import { BIGINT, BOOLEAN, DOUBLE, STRING, type DataType } from '../../types/data-type';
import { PLAIN_DATE, PLAIN_LOCAL_TIMESTAMP, PLAIN_TIMESTAMP, SAFE_DIGITS } from '../plain-values';
import type { JsonOptions } from './options';
import { widerLeafType, type Form, type Shape, type Survey } from './shape';

// A regular expression runs many times faster than the parser. These match only standard JSON that would leave a survey
// as it is, and no text matches in two ways, so a failed match takes linear time.

const BLANKS = '[ \\t]*';
const UNESCAPED = '[^"\\\\\\0-\\x1f]*';
const ANY_STRING = `"${UNESCAPED}(?:\\\\(?:["\\\\/bfnrt]|u(?![dD])[0-9a-fA-F]{4})${UNESCAPED})*"`;
const MOST_FIELDS = 400;
const LONGEST_RECORD = 100_000;
const FIRST_LESSON = 32;

function stringPatterns({ forms }: Shape): string[] {
  if (forms.has('string')) return [ANY_STRING];
  const local = forms.has('local-timestamp') ? [PLAIN_LOCAL_TIMESTAMP] : [];
  const timestamps = forms.has('timestamp') ? [PLAIN_TIMESTAMP] : local;
  return [...(forms.has('date') ? [PLAIN_DATE] : []), ...timestamps].map((pattern) => `"${pattern}"`);
}

/** Writers leave out NULL fields, so a field goes after the one that it first followed. */
function keysInOrder({ fields }: Shape): string[] {
  const keys: string[] = [];
  const shapes: Shape[] = [];
  for (const [key, shape] of fields) {
    const at = shape.follows ? shapes.indexOf(shape.follows) + 1 : 0;
    keys.splice(at, 0, key);
    shapes.splice(at, 0, shape);
  }
  return keys;
}

function objectPattern(shape: Shape): string {
  const members = keysInOrder(shape).map((key) => {
    const name = JSON.stringify(key).replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
    const value = valuePattern(shape.fields.get(key) as Shape);
    return `(?:${name}${BLANKS}:${BLANKS}${value}${BLANKS}(?:,${BLANKS}(?=")|(?=\\})))?`;
  });
  return `\\{${BLANKS}${members.join('')}\\}`;
}

function valuePattern(shape: Shape): string {
  const { forms, leafType, element, fractionDigits } = shape;
  const absorbs = (type: DataType): boolean => widerLeafType(leafType, type) === leafType;
  const leaf = (form: Form, type: DataType, pattern: string): string[] =>
    forms.has(form) && absorbs(type) ? [pattern] : [];
  const whole = `[1-9]\\d{0,${Math.min(shape.wholeDigits, SAFE_DIGITS.bigint) - 1}}`;
  const items = element && `(?:${valuePattern(element)}${BLANKS}(?:,${BLANKS}(?![ \\t\\]])|(?=\\])))*`;
  const choices = [
    ...(absorbs(STRING) ? stringPatterns(shape) : []),
    ...leaf('integer', BIGINT, `-?${whole}|0`),
    ...leaf('fraction', DOUBLE, `-?(?:${whole}|0)\\.\\d{1,${fractionDigits}}`),
    ...leaf('exponent', DOUBLE, '-?\\d(?:\\.\\d+)?[eE][+-]?\\d{1,2}'),
    ...leaf('boolean', BOOLEAN, 'true|false'),
    ...(forms.has('object') ? [objectPattern(shape)] : []),
    ...(items ? [`\\[${BLANKS}${items}\\]`] : []),
  ];
  return `(?:${[...choices, 'null'].join('|')})`;
}

/** Tells the records from which a survey has nothing to learn. It learns afresh, ever more rarely, after misses. */
export function knownRecordTest(survey: Survey, options: JsonOptions): (record: string) => boolean {
  if (options.primitivesAsString || options.prefersDecimal || options.inferTimestamp) return () => false;
  let pattern: RegExp | undefined;
  let [misses, nextLesson] = [0, FIRST_LESSON];
  return (record) => {
    if (record.length <= LONGEST_RECORD && pattern?.test(record)) return true;
    if (++misses === nextLesson && survey.fieldCount <= MOST_FIELDS && survey.root.forms.has('object')) {
      nextLesson *= 2;
      pattern = new RegExp(`^${objectPattern(survey.root)}${BLANKS}$`);
    }
    return false;
  };
}
