import type { Limit } from './limit';

/** As much as the server takes in a request. An unclosed quote would otherwise gather the rest of the input. */
export const SCRIPT_STATEMENT: Limit = {
  name: 'SCRIPT_STATEMENT',
  counts: 'characters in one statement or line of a script',
  maximum: 64 * 2 ** 20,
};

/** Stops a script that sources itself. */
export const SOURCE_DEPTH: Limit = { name: 'SOURCE_DEPTH', counts: 'levels of SOURCE within SOURCE', maximum: 32 };

/** The history keeps its latest entries. */
export const HISTORY_ENTRIES = 1000;
