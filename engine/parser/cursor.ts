import { SqlError, type Position } from '../errors/sql-error';
import { checkLimit } from '../limits/limit';
import { NESTING_DEPTH } from '../limits/statements';
import { DOUBLE_QUOTED_IDENTIFIERS } from '../settings/definitions/language';
import type { Settings } from '../settings/settings';
import { tokenize, type Token } from './tokenizer';

/** A place in a statement's tokens. Every part of the grammar is a function that takes one and moves it on. */
export class Cursor {
  private readonly tokens: readonly Token[];
  private index = 0;
  private depth = 0;

  constructor(
    readonly text: string,
    readonly settings: Settings,
  ) {
    this.tokens = tokenize(text, settings.ansi && settings.get(DOUBLE_QUOTED_IDENTIFIERS));
  }

  peek(ahead: number = 0): Token {
    return this.tokens[Math.min(this.index + ahead, this.tokens.length - 1)];
  }

  next(): Token {
    const token = this.peek();
    if (token.kind !== 'end') this.index++;
    return token;
  }

  /** Whether these keywords or symbols come next, in this order. */
  at(...keywords: string[]): boolean {
    return keywords.every((keyword, ahead) => this.peek(ahead).keyword === keyword);
  }

  accept(...keywords: string[]): boolean {
    if (!this.at(...keywords)) return false;
    this.index += keywords.length;
    return true;
  }

  acceptOneOf<const Keyword extends string>(...keywords: Keyword[]): Keyword | undefined {
    return keywords.find((keyword) => this.accept(keyword));
  }

  expect(...keywords: string[]): void {
    for (const keyword of keywords) if (!this.accept(keyword)) throw this.unexpected(keyword);
  }

  commaList<T>(parseItem: (cursor: Cursor) => T): T[] {
    const items = [parseItem(this)];
    while (this.accept(',')) items.push(parseItem(this));
    return items;
  }

  parenthesized<T>(parseInside: (cursor: Cursor) => T): T {
    this.expect('(');
    const inside = parseInside(this);
    this.expect(')');
    return inside;
  }

  /** Wraps each rule that can contain itself. */
  nested<T>(parse: (cursor: Cursor) => T): T {
    checkLimit(NESTING_DEPTH, this.depth + 1, this.peek());
    this.depth++;
    try {
      return parse(this);
    } finally {
      this.depth--;
    }
  }

  /** From the start of `first` to the end of the last token taken. */
  positionFrom(first: Position): Position {
    return { start: first.start, end: this.tokens[Math.max(0, this.index - 1)].end };
  }

  unexpected(expected?: string): SqlError {
    const { kind, start, end } = this.peek();
    const place =
      kind === 'end' ? 'the end of the statement' : `'${this.text.slice(start, Math.min(end, start + 40))}'`;
    const detail = `Syntax error at ${place}${expected ? `: expected ${expected}` : ''}.`;
    return new SqlError('PARSE_SYNTAX_ERROR', detail, { start, end });
  }
}
