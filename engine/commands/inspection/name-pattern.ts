import { notImplemented } from '../../errors/sql-error';
import type { QueryRunner } from '../../runtime/query-runner';
import { list, sql, text } from '../../sql/build';

/**
 * The items whose names match a SHOW pattern: alternatives between `|`, each a regular expression in which `*` is any
 * text, and case is ignored. An invalid one matches nothing. DuckDB runs them, since its matching takes linear time.
 */
export async function matching<Item>(
  items: readonly Item[],
  nameOf: (item: Item) => string,
  pattern: string | undefined,
  runner: QueryRunner,
): Promise<readonly Item[]> {
  if (pattern === undefined || items.length === 0) return items;
  const alternatives = pattern.trim().replaceAll('*', '.*').split('|').filter(isValid);
  if (alternatives.length === 0) return [];
  const names = list(items.map((item) => text(nameOf(item))));
  const rows = await runner.run(
    sql`SELECT n FROM unnest([${names}]) AS names(n) WHERE regexp_full_match(n, ${text(alternatives.join('|'))}, 'i')`,
    (message) => (message.startsWith('Invalid Input') ? notImplemented(`the pattern '${pattern}'`) : undefined),
  );
  const matched = new Set(rows.map(([name]) => name));
  return items.filter((item) => matched.has(nameOf(item)));
}

function isValid(expression: string): boolean {
  try {
    new RegExp(expression);
    return true;
  } catch {
    return false;
  }
}
