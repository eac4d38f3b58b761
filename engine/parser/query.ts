import type { Cursor } from './cursor';
import { startsQuery } from './lookahead';
import { parseFrom } from './queries/from';
import { parseSelectAfterFrom } from './queries/select';
import { parseWith, type WithClause } from './queries/with';
import { GRAMMAR } from './recursive-rules';
import type { Query } from './syntax/query';

export function parseQuery(cursor: Cursor): Query {
  return GRAMMAR.query(cursor);
}

/** Whether a query starts here. A parenthesis counts only if it holds a query, so a list of columns does not. */
export function atQuery(cursor: Cursor): boolean {
  return startsQuery(cursor, 0);
}

export function parseWithClause(cursor: Cursor): WithClause | undefined {
  return parseWith(cursor, GRAMMAR);
}

/** From the word FROM on. */
export function parseFromClause(cursor: Cursor): Query {
  return parseFrom(cursor, GRAMMAR);
}

/** One `SELECT ...` of Hive's `FROM source SELECT ...`, with its ORDER BY and LIMIT. */
export function parseFromFirstSelect(cursor: Cursor, from: Query): Query {
  return parseSelectAfterFrom(cursor, GRAMMAR, from);
}
