import { basename } from 'node:path';
import { sql } from '../sql/build';
import { literal } from '../sql/literal';
import type { Sql } from '../sql/tree';
import { arrayType, BIGINT, field, STRING, structType, TIMESTAMP, type DataType, type Field } from '../types/data-type';
import type { Value } from '../values/value';
import type { DataFile } from './file-format';

export function shownPath(file: DataFile): string {
  return file.realPath ?? file.path;
}

export function modifiedMicros({ modifiedMs }: DataFile): bigint {
  return BigInt(Math.floor(modifiedMs)) * 1000n;
}

/** Java's URI leaves letters beyond ASCII as they are. */
function encodedPath(file: DataFile): string {
  return shownPath(file).replace(/[\p{Cc}\p{Z}"#%<>?[\\\]^`{|}]/gu, encodeURIComponent);
}

/** The value for the file that a row came from. */
export function perFile(values: readonly Value[], type: DataType, fileIndex: Sql): Sql {
  if (values.every((value) => value === values[0])) return literal(values[0], type);
  return sql`(${literal(values, arrayType(type))})[CAST(${fileIndex} AS BIGINT) + 1]`;
}

export interface MetadataColumn extends Field {
  valueFor(file: DataFile): Value;
}

const METADATA = structType([
  field('file_path', STRING),
  field('file_name', STRING),
  field('file_size', BIGINT),
  field('file_block_start', BIGINT),
  field('file_block_length', BIGINT),
  field('file_modification_time', TIMESTAMP),
]);

function metadataOf(file: DataFile): Value {
  const [path, size] = [encodedPath(file), BigInt(file.size)];
  return [`file:${path}`, basename(path), size, 0n, size, modifiedMicros(file)];
}

/** A file is always one block. A column named like a call is what that call gives. */
export const METADATA_COLUMNS: readonly MetadataColumn[] = [
  { ...field('_metadata', METADATA), valueFor: metadataOf },
  { ...field('input_file_name()', STRING), valueFor: (file) => `file://${encodedPath(file)}` },
  { ...field('input_file_block_start()', BIGINT), valueFor: () => 0n },
  { ...field('input_file_block_length()', BIGINT), valueFor: (file) => BigInt(file.size) },
];
