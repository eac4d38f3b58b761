import { checkLimit } from '../../limits/limit';
import { DATA_DEPTH } from '../../limits/sources';
import { MAX_DECIMAL_PRECISION } from '../../types/data-type';
import { SPARK_TYPE_KEY, TYPE_KINDS, type StoredKind, type TypeEntry } from './metadata';

export interface StoredType {
  readonly column: number;
  readonly kind: StoredKind;
  readonly children: readonly StoredType[];
  /** Of a struct's children. */
  readonly names: readonly string[];
  /** Of a CHAR or VARCHAR. */
  readonly length: number;
  readonly precision: number;
  readonly scale: number;
  readonly sparkType?: string;
}

/** Hive 0.11 wrote decimals without a precision. */
const UNSTATED_DECIMAL = { precision: 38, scale: 10 };
const UNSTATED_LENGTH = 256;
const CHILD_COUNTS: Partial<Record<StoredKind, number>> = { array: 1, map: 2 };

/** Columns are numbered in preorder, from the root's 0. Throws a RangeError if the entries are not such a tree. */
export function storedTree(entries: readonly TypeEntry[]): StoredType {
  let next = 0;
  const build = (column: number, depth: number): StoredType => {
    checkLimit(DATA_DEPTH, depth);
    if (column !== next++ || column >= entries.length) throw new RangeError('The types are not a tree');
    const { names, children, attributes, ...entry } = entries[column];
    const kind: StoredKind | undefined = TYPE_KINDS[entry.kind];
    const { precision, scale = 0 } = entry.precision ? { ...entry, precision: entry.precision } : UNSTATED_DECIMAL;
    if (!kind || (kind !== 'uniontype' && children.length !== (CHILD_COUNTS[kind] ?? names.length))) {
      throw new RangeError('A type is unknown or malformed');
    }
    if (precision > MAX_DECIMAL_PRECISION || scale > precision) throw new RangeError('A decimal type is out of range');
    const sparkType = attributes.find(({ key }) => key === SPARK_TYPE_KEY)?.value;
    const built = children.map((child) => build(child, depth + 1));
    const length = entry.maximumLength || UNSTATED_LENGTH;
    return { column, kind, names, length, precision, scale, sparkType, children: built };
  };
  return build(0, 0);
}
