import { call, clause, identifier, list, text } from '../../sql/build';
import { nullOf, packStruct, physicalType } from '../../sql/physical-types';
import type { Sql } from '../../sql/tree';
import { field, STRING, type DataType, type Field, type TypeKind } from '../../types/data-type';
import { isIntegral } from '../../types/predicates';
import type { FileScan } from '../file-format';
import { eachElement, UNCHANGED, unlessNull, type Conversion } from '../../sql/nested-values';
import { plainTimestamp, SAFE_DIGITS } from '../../records/plain-values';
import { compressionOption } from '../records/text-file';
import { callReader, FILE_INDEX, storedColumn, typeAsText } from '../union-scans';
import type { JsonOptions } from '../../records/json/options';
import { Shape, type Form } from '../../records/json/shape';

/** The forms that DuckDB and Spark read as the same value of each type. */
const PLAIN_FORMS: Partial<Record<TypeKind, readonly Form[]>> = {
  boolean: ['boolean'],
  float: ['integer', 'fraction'],
  double: ['integer', 'fraction', 'exponent'],
  decimal: ['integer', 'fraction'],
  string: ['string', 'date', 'local-timestamp', 'timestamp'],
  date: ['date'],
  timestamp: ['local-timestamp', 'timestamp'],
  timestamp_ntz: ['local-timestamp'],
  array: ['array'],
  struct: ['object'],
};

/** DuckDB reads a JSON number as a double before it makes it a decimal. */
const EXACT_DOUBLE_DIGITS = 15;
const UNSEEN = new Shape();

export function areFieldsPlain(shape: Shape, fields: readonly Field[], options: JsonOptions): boolean {
  const names = new Set(fields.map(({ name }) => name.toLowerCase()));
  const hasPlainNames = names.size === fields.length && fields.every(({ name }) => name !== '' && !name.includes('\0'));
  return hasPlainNames && fields.every(({ name, type }) => isPlain(shape.fields.get(name) ?? UNSEEN, type, options));
}

function isPlain(shape: Shape, type: DataType, options: JsonOptions): boolean {
  const allowed = isIntegral(type) ? ['integer'] : PLAIN_FORMS[type.kind];
  if (!allowed || options.patterns[type.kind] !== undefined || [...shape.forms].some((form) => !allowed.includes(form)))
    return false;
  if (isIntegral(type)) return shape.wholeDigits <= SAFE_DIGITS[type.kind];
  switch (type.kind) {
    case 'float':
    case 'double':
      return shape.wholeDigits <= SAFE_DIGITS.bigint;
    case 'decimal':
      return (
        shape.fractionDigits <= type.scale &&
        shape.wholeDigits + type.scale <= Math.min(type.precision, EXACT_DOUBLE_DIGITS)
      );
    case 'array':
      return isPlain(shape.element ?? UNSEEN, type.element, options);
    case 'struct':
      return type.fields.length > 0 && areFieldsPlain(shape, type.fields, options);
    default:
      return true;
  }
}

/** With the file's own field names, and timestamps as text. */
function readType(type: DataType): Sql {
  if (type.kind === 'array') return clause`${readType(type.element)}[]`;
  if (type.kind !== 'struct') return physicalType(type.kind === 'timestamp' ? STRING : type);
  return clause`STRUCT(${list(type.fields.map((inner) => clause`${identifier(inner.name)} ${readType(inner.type)}`))})`;
}

function conversion(type: DataType, options: JsonOptions): Conversion {
  if (type.kind === 'timestamp') return (value) => plainTimestamp(value, options.zone);
  if (type.kind === 'array') return eachElement(conversion(type.element, options));
  if (type.kind !== 'struct') return UNCHANGED;
  return (struct) => {
    const fields = type.fields.map((inner, index) =>
      conversion(inner.type, options)(call('struct_extract_at', struct, index + 1)),
    );
    return unlessNull(struct, packStruct(fields));
  };
}

/** A needed field that is not among `parsed` is the column for malformed records. */
export function scanPlainJson(
  paths: readonly string[],
  parsed: readonly Field[],
  needed: readonly Field[],
  options: JsonOptions,
): FileScan {
  // The reader wants a column even to count rows, and reads any value as a string.
  const fields = parsed.length > 0 ? parsed : [field('unused', STRING)];
  const declared = fields.map(({ name, type }) => clause`${text(name)}: ${typeAsText(readType(type))}`);
  const layout = clause`format = 'newline_delimited', records = true, columns = {${list(declared)}}`;
  return {
    from: callReader('read_json', paths, fields.length, layout, compressionOption(paths[0])),
    columns: needed.map((wanted) =>
      parsed.includes(wanted)
        ? conversion(wanted.type, options)(storedColumn(parsed.indexOf(wanted)))
        : nullOf(wanted.type),
    ),
    fileIndex: FILE_INDEX,
  };
}
