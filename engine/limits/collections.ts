import type { Limit } from './limit';

/** For the functions that make a long array from small arguments. Spark stops near 2^31, if memory lasts. */
export const GENERATED_ELEMENTS: Limit = {
  name: 'GENERATED_ELEMENTS',
  counts: 'elements in a generated array',
  maximum: 20_000_000,
};
