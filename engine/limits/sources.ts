import type { Limit } from './limit';

/** A listing is held in memory, and its paths go into one statement. */
export const LISTED_FILES: Limit = { name: 'LISTED_FILES', counts: 'files under one path', maximum: 1_000_000 };

export const FOLDER_DEPTH: Limit = { name: 'FOLDER_DEPTH', counts: 'levels of folders under one path', maximum: 32 };

/** Each `{a,b}` multiplies the paths to look at. */
export const GLOB_ALTERNATIVES: Limit = {
  name: 'GLOB_ALTERNATIVES',
  counts: 'combinations of alternatives in a glob',
  maximum: 10_000,
};

/** What common file systems allow in one name. */
export const PARTITION_NAME_BYTES: Limit = {
  name: 'PARTITION_NAME_BYTES',
  counts: "bytes in the name of a partition's folder",
  maximum: 255,
};

export const PARQUET_FOOTER_BYTES: Limit = {
  name: 'PARQUET_FOOTER_BYTES',
  counts: 'bytes in the footer of a Parquet file',
  maximum: 64 * 2 ** 20,
};

/** A record is parsed in one piece. The elements of a multi-line JSON file's outer array count one by one. */
export const RECORD_LENGTH: Limit = {
  name: 'RECORD_LENGTH',
  counts: 'characters in one record of a text file',
  maximum: 16 * 2 ** 20,
};

export const DATA_DEPTH: Limit = {
  name: 'DATA_DEPTH',
  counts: 'levels of nesting in a file or a document',
  maximum: 100,
};

/** Objects that use their keys as data would otherwise give a schema that grows with the file. */
export const INFERRED_FIELDS: Limit = {
  name: 'INFERRED_FIELDS',
  counts: 'fields in the inferred schema of a file',
  maximum: 20_480,
};

/** The content of a file is one value, held in memory. */
export const BINARY_FILE_BYTES: Limit = {
  name: 'BINARY_FILE_BYTES',
  counts: 'bytes in a file whose content binaryFile reads',
  maximum: 2 ** 31 - 1,
};
