import type { Limit } from './limit';

/** Counted after decompression, for the file's footer and for each stripe's. */
export const ORC_FOOTER_BYTES: Limit = {
  name: 'ORC_FOOTER_BYTES',
  counts: 'bytes in a footer of an ORC file',
  maximum: 64 * 2 ** 20,
};

/** A stripe's dictionary is held whole, and so are the strings of a batch. */
export const ORC_STRING_BYTES: Limit = {
  name: 'ORC_STRING_BYTES',
  counts: "bytes in an ORC column's dictionary, or in its strings for 2,048 rows",
  maximum: 2 ** 30,
};

export const ORC_ELEMENTS: Limit = {
  name: 'ORC_ELEMENTS',
  counts: "entries in an ORC column's dictionary, or in its arrays or maps for 2,048 rows",
  maximum: 2 ** 26,
};
