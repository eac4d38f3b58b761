import { parseLogical } from './expressions/logical';
import { parseOperators } from './expressions/operators';
import type { Grammar } from './grammar';
import { parseWholeQuery } from './queries/whole-query';

export const GRAMMAR: Grammar = {
  expression: (cursor) => cursor.nested(() => parseLogical(cursor, GRAMMAR)),
  valueExpression: (cursor) => cursor.nested(() => parseOperators(cursor, GRAMMAR)),
  query: (cursor) => cursor.nested(() => parseWholeQuery(cursor, GRAMMAR)),
};
