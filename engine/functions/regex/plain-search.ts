import { call, text } from '../../sql/build';
import type { Sql } from '../../sql/tree';
import { plainTextOf, type Node } from './pattern/tree';

/** Up to this many passes of `replace` cost less than one of RE2. */
const MOST_ALTERNATIVES = 4;

function fewCharactersOf(node: Node): string[] {
  if (node.kind !== 'character') return [];
  if (node.set.reduce((count, [first, last]) => count + last - first + 1, 0) > MOST_ALTERNATIVES) return [];
  return node.set.flatMap(([first, last]) =>
    Array.from({ length: last - first + 1 }, (_, offset) => String.fromCodePoint(first + offset)),
  );
}

/**
 * Some patterns need no regex engine: plain text, and a class of a few characters once they have all become the first.
 * Gives the text to look for, and the input to look in.
 */
export function plainSearch(input: Sql, root: Node): { sought: string; searched: Sql } | undefined {
  const [sought = plainTextOf(root), ...others] = fewCharactersOf(root);
  if (!sought) return undefined;
  return {
    sought,
    searched: others.reduce((value, other) => call('replace', value, text(other), text(sought)), input),
  };
}
