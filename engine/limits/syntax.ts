import type { Limit } from './limit';

/** Each link makes the tree one level deeper. AND, OR and a repeated set operator make flat lists, and have no limit. */
export const CHAIN_LENGTH: Limit = {
  name: 'CHAIN_LENGTH',
  counts: 'operators or joins in one chain',
  maximum: 1000,
};
