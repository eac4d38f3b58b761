import { SqlError } from '../../errors/sql-error';
import { call, or, sql, text, when } from '../../sql/build';
import type { Operand, Sql } from '../../sql/tree';
import { hasNonAscii } from '../string/text-sql';
import { parsePattern } from './pattern/parse';
import { toRe2 } from './pattern/to-re2';
import { descendants, type Pattern, type Place } from './pattern/tree';

/** Tests for the texts in which the pattern's anchors mean something else to RE2. */
function differsInRe2({ root }: Pattern, input: Sql): Sql[] {
  const places = new Set(descendants(root).flatMap((node) => (node.kind === 'anchor' ? node.place : [])));
  const uses = (...wanted: Place[]): boolean => wanted.some((place) => places.has(place));
  const tests: Sql[] = [];
  // Java's `$` also holds before a final line break.
  if (uses('last-line-end')) tests.push(sql`unicode(right(${input}, 1)) IN (10, 13, 133, 8232, 8233)`);
  // RE2's lines end only in line feeds, and it counts an empty last one.
  if (uses('line-start', 'line-end')) {
    tests.push(call('regexp_matches', input, text('[\\r\\x{85}\\x{2028}\\x{2029}]|\\n\\z|\\A\\z')));
  }
  if (uses('word-edge', 'no-word-edge')) tests.push(hasNonAscii(input));
  return tests;
}

/** Builds the native form of a call, or gives undefined if there is none that is exact. */
type NativeForm = (pattern: Pattern) => Sql | undefined;

/** DuckDB runs a constant pattern that translates to RE2. Any other pattern or row, and every error, is `hosted`. */
export function nativeOrHosted(input: Operand, source: Operand, native: NativeForm, hosted: Sql): Sql {
  if (typeof source.constant !== 'string') return hosted;
  try {
    const pattern = parsePattern(source.constant);
    const usual = native(pattern);
    if (!usual) return hosted;
    const exceptions = differsInRe2(pattern, input);
    return exceptions.length === 0 ? usual : when(or(...exceptions), hosted).otherwise(usual);
  } catch (error) {
    if (error instanceof SqlError) return hosted;
    throw error;
  }
}

/** Builds on the pattern's RE2 form, if it has one. */
export function withRe2(pattern: Pattern, captured: readonly number[], build: (re2: Sql) => Sql): Sql | undefined {
  const re2 = toRe2(pattern.root, captured);
  return re2 === undefined ? undefined : build(text(re2));
}
