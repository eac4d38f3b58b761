import type { CaseRule } from './case-folding';
import type { CodePoints } from './code-points';

/** `last-line-end` is `$` without the flag `m`: the end, or just before a line break that ends the text. */
export type Place =
  'start' | 'end' | 'line-start' | 'line-end' | 'last-line-end' | 'word-edge' | 'no-word-edge' | 'previous-match-end';

export interface Anchor {
  readonly kind: 'anchor';
  readonly place: Place;
  /** The flag `d`. */
  readonly onlyLineFeeds: boolean;
  /** The flag `U`. */
  readonly unicodeWords: boolean;
}

export interface Backreference {
  readonly kind: 'backreference';
  readonly group: number;
  readonly caseRule: CaseRule;
}

export interface Repetition {
  readonly kind: 'repetition';
  readonly body: Node;
  readonly least: number;
  readonly most: number;
  readonly isLazy: boolean;
}

/** A part of a pattern, with the flags already applied. */
export type Node =
  | { readonly kind: 'character'; readonly set: CodePoints }
  | { readonly kind: 'sequence' | 'choice'; readonly parts: readonly Node[] }
  | { readonly kind: 'group'; readonly group: number; readonly body: Node }
  | { readonly kind: 'atomic'; readonly body: Node }
  | { readonly kind: 'lookahead' | 'lookbehind'; readonly isNegated: boolean; readonly body: Node }
  | Repetition
  | Anchor
  | Backreference;

export interface Pattern {
  readonly root: Node;
  readonly groupCount: number;
  readonly groupNames: ReadonlyMap<string, number>;
}

export function descendants(node: Node): Node[] {
  if ('parts' in node) return [node, ...node.parts.flatMap(descendants)];
  return 'body' in node ? [node, ...descendants(node.body)] : [node];
}

/** The fewest or the most characters that a node can match. */
export function lengthBound(node: Node, bound: 'least' | 'most'): number {
  switch (node.kind) {
    case 'character':
      return 1;
    case 'sequence':
      return node.parts.reduce((total, part) => total + lengthBound(part, bound), 0);
    case 'choice':
      return node.parts
        .map((part) => lengthBound(part, bound))
        .reduce((left, right) => (bound === 'least' ? Math.min(left, right) : Math.max(left, right)));
    case 'group':
    case 'atomic':
      return lengthBound(node.body, bound);
    case 'repetition':
      return lengthBound(node.body, bound) * node[bound] || 0;
    case 'backreference':
      return bound === 'least' ? 0 : Infinity;
    case 'anchor':
    case 'lookahead':
    case 'lookbehind':
      return 0;
  }
}

export function canBeEmpty(node: Node): boolean {
  return lengthBound(node, 'least') === 0;
}

export function matchesOnlyAtStart(node: Node): boolean {
  if (node.kind === 'sequence') return node.parts.length > 0 && matchesOnlyAtStart(node.parts[0]);
  if (node.kind === 'group') return matchesOnlyAtStart(node.body);
  return node.kind === 'anchor' && node.place === 'start';
}

/** The one text that a node matches, if it is plain text. */
export function plainTextOf(node: Node): string | undefined {
  if (node.kind === 'character') {
    const isSingle = node.set.length === 1 && node.set[0][0] === node.set[0][1];
    return isSingle ? String.fromCodePoint(node.set[0][0]) : undefined;
  }
  const texts = node.kind === 'sequence' ? node.parts.map(plainTextOf) : [undefined];
  return texts.includes(undefined) ? undefined : texts.join('');
}
