import { UNICODE_WORD } from '../pattern/named-classes';
import type { Anchor } from '../pattern/tree';

/** To Java 17, letters and digits of every script make words even without the flag `U`, with the marks on them. */
function wordEdge(word: string): RegExp {
  return new RegExp(`(?<=${word})(?!${word})|(?<!${word})(?=${word})`, 'uy');
}

let wordEdges: { usual: RegExp; unicode: RegExp } | undefined;

function isWordEdge({ unicodeWords }: Anchor, input: string, at: number): boolean {
  wordEdges ??= {
    usual: wordEdge('(?:[\\p{L}\\p{Nd}_]|\\p{Mn}(?<=[\\p{L}\\p{Nd}]\\p{Mn}{1,30}))'),
    unicode: wordEdge(`[${UNICODE_WORD}]`),
  };
  const edge = unicodeWords ? wordEdges.unicode : wordEdges.usual;
  edge.lastIndex = at;
  return edge.exec(input)?.index === at;
}

/** The length of the line break that starts here, or 0. None starts between a carriage return and a line feed. */
function breakLength({ onlyLineFeeds }: Anchor, input: string, at: number): number {
  const character = input[at];
  if (onlyLineFeeds) return character === '\n' ? 1 : 0;
  if (character === '\n') return input[at - 1] === '\r' ? 0 : 1;
  if (character === '\r') return input[at + 1] === '\n' ? 2 : 1;
  return character === '\x85' || character === '\u2028' || character === '\u2029' ? 1 : 0;
}

export function anchorHolds(anchor: Anchor, input: string, at: number, previousEnd: number): boolean {
  switch (anchor.place) {
    case 'start':
      return at === 0;
    case 'end':
      return at === input.length;
    case 'line-start':
      return at < input.length && (at === 0 || input[at - 1] === '\n' || breakLength(anchor, input, at - 1) === 1);
    case 'line-end':
      return at === input.length || breakLength(anchor, input, at) > 0;
    case 'last-line-end':
      return at + breakLength(anchor, input, at) === input.length;
    case 'word-edge':
      return isWordEdge(anchor, input, at);
    case 'no-word-edge':
      return !isWordEdge(anchor, input, at);
    case 'previous-match-end':
      return at === previousEnd;
  }
}
