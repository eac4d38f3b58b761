import { checkLimit } from '../../limits/limit';
import { DATA_DEPTH } from '../../limits/sources';

/** Spark's options for what it accepts beyond standard JSON. */
export interface JsonSyntax {
  readonly allowComments: boolean;
  readonly allowUnquotedFieldNames: boolean;
  readonly allowSingleQuotes: boolean;
  readonly allowNumericLeadingZeros: boolean;
  readonly allowNonNumericNumbers: boolean;
  readonly allowBackslashEscapingAnyCharacter: boolean;
  readonly allowUnquotedControlChars: boolean;
}

/** `text` is a string's value, and anything else's source: numbers keep every digit, and a STRING column takes it. */
export type JsonNode = { readonly text: string } & (
  | { readonly kind: 'null' | 'boolean' | 'integer' | 'fraction' | 'non-number' | 'string' }
  | { readonly kind: 'array'; readonly items: readonly JsonNode[] }
  | { readonly kind: 'object'; readonly keys: readonly string[]; readonly items: readonly JsonNode[] }
);

export interface JsonRecord {
  /** Absent if the text is malformed. */
  readonly root?: JsonNode;
  /** Whether it is standard JSON with nothing after it. */
  readonly isStandard: boolean;
  /** Whether anything follows a sound first value. */
  readonly hasRest?: boolean;
  /** The members of a malformed object that come before its damage. The last key may lack its item. */
  readonly beforeDamage?: { readonly keys: readonly string[]; readonly items: readonly JsonNode[] };
}

/** One object for every failure, since a stack trace would cost more than parsing a record. */
const MALFORMED = new Error('Malformed JSON');

const NUMBER = /-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const WORD = /[\p{L}\p{N}_$#*@+-]+/uy;
const COMMENT = /\/\/[^\r\n]*|\/\*.*?\*\//sy;
const ESCAPES: Readonly<Record<string, string>> = {
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  '"': '"',
  '\\': '\\',
  '/': '/',
};

export const NON_NUMBERS: ReadonlyMap<string, number> = new Map([
  ['NaN', NaN],
  ...['Infinity', '+Infinity', '+INF'].map((name) => [name, Infinity] as const),
  ...['-Infinity', '-INF'].map((name) => [name, -Infinity] as const),
]);

class Parser {
  private at = 0;
  isStandard = true;
  outerMembers: JsonRecord['beforeDamage'];

  constructor(
    private readonly source: string,
    private readonly syntax: JsonSyntax,
  ) {}

  /** The next character after blanks and comments, or the empty string at the end. */
  peek(): string {
    for (;;) {
      const character = this.source.charAt(this.at);
      if (character === ' ' || character === '\n' || character === '\r' || character === '\t') this.at++;
      else if (character === '/' && this.syntax.allowComments && this.match(COMMENT)) this.isStandard = false;
      else return character;
    }
  }

  value(depth: number): JsonNode {
    const first = this.peek();
    if (first === '"' || first === "'") return { kind: 'string', text: this.string(first) };
    if (first === '{' || first === '[') return this.container(first === '{', depth + 1);
    const number = this.match(NUMBER);
    if (number !== undefined) {
      if (/^-?0\d/.test(number)) this.extension(this.syntax.allowNumericLeadingZeros);
      // Only a blank ends a number that stands alone.
      if (depth === 0 && this.source.charAt(this.at) > ' ') throw MALFORMED;
      return { kind: /[.eE]/.test(number) ? 'fraction' : 'integer', text: number };
    }
    const text = this.match(WORD) ?? '';
    if (text === 'null') return { kind: 'null', text };
    if (text === 'true' || text === 'false') return { kind: 'boolean', text };
    this.extension(this.syntax.allowNonNumericNumbers && NON_NUMBERS.has(text));
    return { kind: 'non-number', text };
  }

  private extension(isAllowed: boolean): void {
    if (!isAllowed) throw MALFORMED;
    this.isStandard = false;
  }

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    return pattern.test(this.source) ? this.source.slice(this.at, (this.at = pattern.lastIndex)) : undefined;
  }

  private accept(character: string): boolean {
    if (this.peek() !== character) return false;
    this.at++;
    return true;
  }

  private container(isObject: boolean, depth: number): JsonNode {
    checkLimit(DATA_DEPTH, depth);
    const start = this.at++;
    const close = isObject ? '}' : ']';
    const keys: string[] = [];
    const items: JsonNode[] = [];
    if (isObject && depth === 1) this.outerMembers = { keys, items };
    while (!this.accept(close)) {
      if (items.length > 0 && !this.accept(',')) throw MALFORMED;
      if (isObject) keys.push(this.key());
      items.push(this.value(depth));
    }
    const text = this.source.slice(start, this.at);
    return isObject ? { kind: 'object', text, keys, items } : { kind: 'array', text, items };
  }

  private key(): string {
    const first = this.peek();
    const isQuoted = first === '"' || first === "'";
    if (!isQuoted) this.extension(this.syntax.allowUnquotedFieldNames);
    const key = isQuoted ? this.string(first) : this.match(WORD);
    if (key === undefined || !this.accept(':')) throw MALFORMED;
    return key;
  }

  private string(quote: string): string {
    if (quote === "'") this.extension(this.syntax.allowSingleQuotes);
    const { source } = this;
    let value = '';
    for (let start = ++this.at; this.at < source.length;) {
      const character = source[this.at++];
      if (character === quote) {
        // Only an escape can give half of a surrogate pair, which DuckDB refuses.
        const whole = value + source.slice(start, this.at - 1);
        if (value !== '' && /\p{Surrogate}/u.test(whole)) this.isStandard = false;
        return whole;
      }
      if (character < ' ') this.extension(this.syntax.allowUnquotedControlChars);
      if (character !== '\\') continue;
      value += source.slice(start, this.at - 1) + this.escape();
      start = this.at;
    }
    throw MALFORMED;
  }

  private escape(): string {
    const code = this.source.charAt(this.at++);
    if (code === 'u') {
      const digits = this.source.slice(this.at, (this.at += 4));
      if (!/^[0-9A-Fa-f]{4}$/.test(digits)) throw MALFORMED;
      return String.fromCharCode(parseInt(digits, 16));
    }
    if (ESCAPES[code]) return ESCAPES[code];
    this.extension(this.syntax.allowBackslashEscapingAnyCharacter || (code === "'" && this.syntax.allowSingleQuotes));
    return code;
  }
}

/** Reads a record's first value: Spark ignores whatever follows it. Gives undefined for a blank record. */
export function parseRecord(source: string, syntax: JsonSyntax): JsonRecord | undefined {
  const parser = new Parser(source, syntax);
  if (parser.peek() === '' && parser.isStandard) return undefined;
  try {
    const root = parser.peek() === '' ? { kind: 'array' as const, text: '', items: [] } : parser.value(0);
    const hasRest = parser.peek() !== '';
    return { root, isStandard: !hasRest && parser.isStandard, hasRest };
  } catch (error) {
    if (error === MALFORMED) return { isStandard: false, beforeDamage: parser.outerMembers };
    throw error;
  }
}
