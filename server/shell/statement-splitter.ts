import { SqlError } from '../../engine/errors/sql-error';
import { checkLimit } from '../../engine/limits/limit';
import { SCRIPT_STATEMENT } from '../../engine/limits/shell';
import { tokenize, type Token } from '../../engine/parser/tokenizer';

export interface ScriptStatement {
  /** From its first token to before its semicolon. */
  readonly text: string;
  readonly line: number;
}

/** The tokens of a text that may stop anywhere. A comment that is still open is one last, invalid token. */
export function tokensSoFar(text: string, doubleQuotedNames: boolean): Token[] {
  try {
    return tokenize(text, doubleQuotedNames).slice(0, -1);
  } catch (error) {
    if (!(error instanceof SqlError) || !error.position) throw error;
    const { start } = error.position;
    const comment: Token = { kind: 'invalid', text: text.slice(start), keyword: '', start, end: text.length };
    return [...tokensSoFar(text.slice(0, start), doubleQuotedNames), comment];
  }
}

/** Spark's shell does not end a statement at `\;`. */
export function isTerminator(token: Token, previous: Token | undefined): boolean {
  return token.keyword === ';' && !(previous?.text === '\\' && previous.end === token.start);
}

/** Cuts a script into statements at the semicolons that the engine's tokenizer sees, as its lines arrive. */
export class StatementSplitter {
  /** The start of the current statement, which is not scanned again. */
  private head = '';
  private tail = '';
  /** The line on which `head` starts. */
  private line = 1;

  /** A statement can change what double quotes mean, so that is asked again after each. */
  constructor(private readonly doubleQuotedNames: () => boolean) {}

  *add(lines: string): Generator<ScriptStatement> {
    this.tail += lines;
    if (lines.includes(';')) yield* this.scan();
    checkLimit(SCRIPT_STATEMENT, this.head.length + this.tail.length);
  }

  /** The last statement needs no semicolon. */
  *end(): Generator<ScriptStatement> {
    yield* this.take(this.tail, this.doubleQuotedNames());
  }

  private *scan(): Generator<ScriptStatement> {
    const [text, quotesNames] = [this.tail, this.doubleQuotedNames()];
    const tokens = tokensSoFar(text, quotesNames);
    let start = 0;
    for (const [index, token] of tokens.entries()) {
      if (!isTerminator(token, tokens[index - 1])) continue;
      yield* this.take(text.slice(start, token.start), quotesNames);
      start = token.end;
      this.tail = text.slice(start);
      if (quotesNames !== this.doubleQuotedNames()) return yield* this.scan();
    }
    // Only the last token can go on in the next line.
    const settled = Math.max(start, tokens.at(-1)?.start ?? 0);
    this.head += text.slice(start, settled);
    this.tail = text.slice(settled);
  }

  private *take(rest: string, quotesNames: boolean): Generator<ScriptStatement> {
    const [text, line] = [this.head + rest, this.line];
    checkLimit(SCRIPT_STATEMENT, text.length);
    this.head = '';
    this.line += lineBreaksIn(text);
    const start = tokensSoFar(text, quotesNames).at(0)?.start;
    if (start !== undefined) yield { text: text.slice(start), line: line + lineBreaksIn(text.slice(0, start)) };
  }
}

function lineBreaksIn(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}
