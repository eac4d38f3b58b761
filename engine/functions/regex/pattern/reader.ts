import { SqlError } from '../../../errors/sql-error';
import { checkLimit } from '../../../limits/limit';
import { REGEX_NESTING } from '../../../limits/regex';
import type { CaseRule } from './case-folding';
import { codeOf } from './code-points';

type Flag = 'i' | 'm' | 's' | 'd' | 'u' | 'x' | 'U';

/** Java rewrites `\Q...\E` before it parses anything else. */
function withoutQuoting(source: string): string {
  return source.replace(/\\Q(.*?)(?:\\E|$)|\\./gs, (escape: string, quoted: string | undefined) =>
    quoted === undefined ? escape : [...quoted].map((character) => `\\x{${codeOf(character).toString(16)}}`).join(''),
  );
}

/** A place in a Java pattern, with the flags that are on there. */
export class PatternReader {
  private rest: string;
  private depth = 0;
  flags = '';

  constructor(private readonly source: string) {
    this.rest = withoutQuoting(source);
  }

  has(flag: Flag): boolean {
    return this.flags.includes(flag);
  }

  get caseRule(): CaseRule {
    if (!this.has('i')) return 'exact';
    return this.has('u') || this.has('U') ? 'unicode' : 'ascii';
  }

  /** The next character that counts, or an empty string at the end. */
  peek(): string {
    if (this.has('x')) this.take(/^(?:[ \t-\r]|#[^\n\r\x85\u2028\u2029]*)+/);
    const [next = ''] = this.rest.slice(0, 2);
    return next;
  }

  next(): string {
    const character = this.peek();
    this.rest = this.rest.slice(character.length);
    return character;
  }

  accept(expected: string): boolean {
    this.peek();
    if (!this.rest.startsWith(expected)) return false;
    this.rest = this.rest.slice(expected.length);
    return true;
  }

  /** Consumes what an anchored expression matches right here. */
  take(expression: RegExp): RegExpExecArray | undefined {
    const found = expression.exec(this.rest) ?? undefined;
    if (found) this.rest = this.rest.slice(found[0].length);
    return found;
  }

  nested<T>(read: () => T): T {
    checkLimit(REGEX_NESTING, ++this.depth);
    const result = read();
    this.depth--;
    return result;
  }

  fail(problem: string): never {
    throw new SqlError('INVALID_PARAMETER_VALUE.PATTERN', `'${this.source}' is not a regular expression: ${problem}.`);
  }
}
