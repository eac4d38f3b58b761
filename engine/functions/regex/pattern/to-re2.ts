import type { CodePoints } from './code-points';
import { canBeEmpty, type Anchor, type Node, type Place } from './tree';

/** RE2 refuses counts above this, nested ones multiplied, and programs above a size. */
const MOST_REPEATS = 1000;
const MOST_RANGES = 20_000;

/** These are Java's only for some texts: see `differsInRe2`. */
const PLACES: Readonly<Record<Place, string | undefined>> = {
  start: '\\A',
  end: '\\z',
  'last-line-end': '\\z',
  'line-start': '(?m:^)',
  'line-end': '(?m:$)',
  'word-edge': '\\b',
  'no-word-edge': '\\B',
  'previous-match-end': undefined,
};

function spellCode(code: number): string {
  const character = String.fromCodePoint(code);
  return /\w/.test(character) ? character : `\\x{${code.toString(16)}}`;
}

function spellSet(set: CodePoints): string {
  if (set.length === 0) return '[^\\x{0}-\\x{10ffff}]';
  if (set.length === 1 && set[0][0] === set[0][1]) return spellCode(set[0][0]);
  const ranges = set.map(([first, last]) => spellCode(first) + (first === last ? '' : `-${spellCode(last)}`));
  return `[${ranges.join('')}]`;
}

/**
 * The pattern in RE2's syntax, or undefined if RE2 cannot match as Java does. Only the `captured` groups capture, which
 * is faster and keeps their numbers within the nine that DuckDB can name.
 */
export function toRe2(root: Node, captured: readonly number[] = []): string | undefined {
  let isExact = true;
  let ranges = 0;
  const refuse = (): string => {
    isExact = false;
    return '';
  };
  const spellAnchor = ({ place }: Anchor): string => PLACES[place] ?? refuse();

  const spell = (node: Node, repeats: number): string => {
    switch (node.kind) {
      case 'character':
        ranges += node.set.length * repeats;
        return ranges > MOST_RANGES ? refuse() : spellSet(node.set);
      case 'sequence':
        return node.parts.map((part) => spell(part, repeats)).join('');
      case 'choice':
        return `(?:${node.parts.map((part) => spell(part, repeats)).join('|')})`;
      case 'group':
        return `(${captured.includes(node.group) ? '' : '?:'}${spell(node.body, repeats)})`;
      case 'anchor':
        return spellAnchor(node);
      case 'repetition': {
        const { body, least, most, isLazy } = node;
        const copies = repeats * Math.max(1, most === Infinity ? least : most);
        // The engines part on when to stop repeating something that can be empty.
        if (copies > MOST_REPEATS || most === 0 || (most > 1 && canBeEmpty(body))) return refuse();
        return `(?:${spell(body, copies)}){${least},${most === Infinity ? '' : most}}${isLazy ? '?' : ''}`;
      }
      case 'atomic':
      case 'lookahead':
      case 'lookbehind':
      case 'backreference':
        return refuse();
    }
  };

  const spelled = spell(root, 1);
  return isExact ? spelled : undefined;
}
