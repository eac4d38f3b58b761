import { checkLimit } from '../../limits/limit';
import { CHAIN_LENGTH } from '../../limits/syntax';
import type { Cursor } from '../cursor';
import type { Grammar } from '../grammar';
import { atNumber } from '../literals/numbers';
import { endsItem } from '../lookahead';
import type { Expression } from '../syntax/expression';
import { negatedIf, operator } from './nodes';
import { parsePostfix } from './postfix';

/** From the loosest to the tightest. All group to the left, comparisons included. */
const LEVELS: readonly (readonly string[])[] = [
  ['=', '==', '<=>', '<>', '!=', '<', '<=', '!>', '>', '>=', '!<'],
  ['|'],
  ['^'],
  ['&'],
  ['<<', '>>', '>>>'],
  ['+', '-', '||'],
  ['*', '/', '%', 'DIV'],
];

const LEVEL_OF: ReadonlyMap<string, number> = new Map(
  LEVELS.flatMap((symbols, level) => symbols.map((symbol) => [symbol, level] as const)),
);

/** Where a function's name is not the symbol itself. `<>` and `!=` are negated as well. */
const FUNCTION_NAMES: Readonly<Record<string, string>> = {
  '==': '=',
  '<>': '=',
  '!=': '=',
  '!>': '<=',
  '!<': '>=',
  '||': 'concat',
  DIV: 'div',
};

const PREFIX_NAMES: ReadonlyMap<string, string> = new Map([
  ['-', 'negative'],
  ['+', 'positive'],
  ['~', '~'],
]);

/** The tokenizer leaves each `>` apart, so those that touch are joined here. */
function peekSymbol(cursor: Cursor): string {
  const { keyword, start } = cursor.peek();
  if (keyword === 'DIV' && endsItem(cursor, 1)) return '';
  if (keyword !== '>') return keyword;
  let length = 1;
  while (length < 3 && cursor.peek(length).keyword === '>' && cursor.peek(length).start === start + length) length++;
  return '>'.repeat(length);
}

/** Arithmetic, bitwise operators and comparisons, none of them looser than `lowestLevel`. */
export function parseOperators(cursor: Cursor, grammar: Grammar, lowestLevel: number = 0): Expression {
  const first = cursor.peek();
  let left = parsePrefixed(cursor, grammar);
  for (let links = 1; ; links++) {
    const symbol = peekSymbol(cursor);
    const level = LEVEL_OF.get(symbol);
    if (level === undefined || level < lowestLevel) return left;
    checkLimit(CHAIN_LENGTH, links, cursor.peek());
    cursor.expect(...(symbol.startsWith('>>') ? [...symbol] : [symbol]));
    const right = parseOperators(cursor, grammar, level + 1);
    const position = cursor.positionFrom(first);
    const applied = operator(FUNCTION_NAMES[symbol] ?? symbol, [left, right], position);
    left = negatedIf(symbol === '<>' || symbol === '!=', applied, position);
  }
}

function parsePrefixed(cursor: Cursor, grammar: Grammar): Expression {
  const name = PREFIX_NAMES.get(cursor.peek().keyword);
  if (!name || atNumber(cursor)) return parsePostfix(cursor, grammar);
  const first = cursor.next();
  const operand = cursor.nested(() => parsePrefixed(cursor, grammar));
  return operator(name, [operand], cursor.positionFrom(first));
}
