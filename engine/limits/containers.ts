import type { Limit } from './limit';

/** A block is held and decompressed in one piece. */
export const CONTAINER_BLOCK_BYTES: Limit = {
  name: 'CONTAINER_BLOCK_BYTES',
  counts: 'bytes in one block of an Avro file, a SequenceFile or an RCFile',
  maximum: 128 * 2 ** 20,
};

/** An element can take no bytes, so the size of a block does not bound their number. */
export const AVRO_ELEMENTS: Limit = {
  name: 'AVRO_ELEMENTS',
  counts: 'array elements and map entries in one Avro record',
  maximum: 1_000_000,
};
