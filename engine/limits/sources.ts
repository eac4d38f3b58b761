import type { Limit } from './limit';

/** A listing is held in memory, and its paths go into one statement. */
export const LISTED_FILES: Limit = { name: 'LISTED_FILES', counts: 'files under one path', maximum: 1_000_000 };

export const FOLDER_DEPTH: Limit = { name: 'FOLDER_DEPTH', counts: 'levels of folders under one path', maximum: 32 };
