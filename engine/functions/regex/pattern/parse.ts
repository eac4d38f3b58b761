import { notImplemented } from '../../../errors/sql-error';
import { codeOf, complement, EVERYTHING, listed, type CodePoints } from './code-points';
import { VERTICAL_SPACE } from './named-classes';
import { parseClass, parseEscapedMember, toSet } from './parse-class';
import { PatternReader } from './reader';
import { descendants, lengthBound, type Node, type Pattern, type Place } from './tree';

const ESCAPED_PLACES: Readonly<Record<string, Place>> = {
  A: 'start',
  z: 'end',
  Z: 'last-line-end',
  b: 'word-edge',
  B: 'no-word-edge',
  G: 'previous-match-end',
};

const QUANTIFIERS = new Map<string, readonly [number, number]>([
  ['?', [0, 1]],
  ['*', [0, Infinity]],
  ['+', [1, Infinity]],
]);

const character = (set: CodePoints): Node => ({ kind: 'character', set });

const LINE_BREAK: Node = {
  kind: 'choice',
  parts: [{ kind: 'sequence', parts: [character(listed('\r')), character(listed('\n'))] }, character(VERTICAL_SPACE)],
};

/** Java lets a lookbehind repeat only single characters without bound. */
function defeatsLookbehind(node: Node): boolean {
  if (node.kind === 'repetition') return node.most === Infinity && lengthBound(node.body, 'most') > 1;
  return node.kind === 'backreference';
}

/** Reads the syntax of `java.util.regex.Pattern`. */
class PatternParser {
  private groupCount = 0;
  private readonly groupNames = new Map<string, number>();

  constructor(private readonly reader: PatternReader) {}

  pattern(): Pattern {
    const root = this.choice();
    if (this.reader.peek()) this.reader.fail('a ) closes nothing');
    return { root, groupCount: this.groupCount, groupNames: this.groupNames };
  }

  private choice(): Node {
    const parts = [this.sequence()];
    while (this.reader.accept('|')) parts.push(this.sequence());
    return parts.length === 1 ? parts[0] : { kind: 'choice', parts };
  }

  private sequence(): Node {
    const parts: Node[] = [];
    while (!['', '|', ')'].includes(this.reader.peek())) {
      const flags = this.reader.take(/^\(\?([imsduxUc]*)(?:-([imsduxUc]*))?\)/);
      if (flags) this.changeFlags(flags);
      else parts.push(this.quantified(this.atom()));
    }
    return parts.length === 1 ? parts[0] : { kind: 'sequence', parts };
  }

  private changeFlags([, on, off = '']: RegExpExecArray): void {
    if (on.includes('c')) throw notImplemented('the flag `c` in a regular expression');
    this.reader.flags = [...new Set(this.reader.flags + on)].filter((flag) => !off.includes(flag)).join('');
  }

  private quantified(atom: Node): Node {
    const counts = this.reader.peek() === '{' ? this.counts() : QUANTIFIERS.get(this.reader.peek());
    if (!counts) return atom;
    // A repeated `\R` never takes a carriage return apart from its line feed.
    const body: Node = atom === LINE_BREAK ? { kind: 'atomic', body: atom } : atom;
    this.reader.next();
    const isLazy = this.reader.accept('?');
    const repetition: Node = { kind: 'repetition', body, least: counts[0], most: counts[1], isLazy };
    return !isLazy && this.reader.accept('+') ? { kind: 'atomic', body: repetition } : repetition;
  }

  /** Stops before the closing brace. */
  private counts(): readonly [number, number] {
    const [, least, most = least] =
      this.reader.take(/^\{(\d+)(?:,(\d*))?(?=\})/) ?? this.reader.fail('a { does not start a count');
    const counts = [Number(least), most === '' ? Infinity : Number(most)] as const;
    if (counts[1] < counts[0] || Number(most || least) >= 2 ** 31) this.reader.fail('a count is out of range');
    return counts;
  }

  private atom(): Node {
    const { reader } = this;
    // Java lets a count repeat nothing.
    if (reader.peek() === '{') return { kind: 'sequence', parts: [] };
    const next = reader.next();
    switch (next) {
      case '(':
        return reader.nested(() => this.parenthesized());
      case '[':
        return character(parseClass(reader));
      case '\\':
        return this.escape();
      case '^':
        return this.anchor(reader.has('m') ? 'line-start' : 'start');
      case '$':
        return this.anchor(reader.has('m') ? 'line-end' : 'last-line-end');
      case '.':
        if (reader.has('s')) return character(EVERYTHING);
        return character(complement(listed(reader.has('d') ? '\n' : '\n\r\x85\u2028\u2029')));
      default:
        if (QUANTIFIERS.has(next)) reader.fail(`a ${next} has nothing to repeat`);
        return character(toSet(codeOf(next), reader));
    }
  }

  private anchor(place: Place): Node {
    return { kind: 'anchor', place, onlyLineFeeds: this.reader.has('d'), unicodeWords: this.reader.has('U') };
  }

  private escape(): Node {
    const { reader } = this;
    if (reader.take(/^(X|b\{g\})/)) throw notImplemented('grapheme clusters in a regular expression');
    const place = reader.take(/^[AzZbBG]/);
    if (place) return this.anchor(ESCAPED_PLACES[place[0]]);
    if (reader.take(/^R/)) return LINE_BREAK;
    const group = this.referencedGroup();
    if (group !== undefined) return { kind: 'backreference', group, caseRule: reader.caseRule };
    return character(toSet(parseEscapedMember(reader), reader));
  }

  /** A number takes further digits only while it names a group that has been opened. */
  private referencedGroup(): number | undefined {
    const { reader } = this;
    const name = reader.take(/^k<(\w+)>/)?.[1];
    if (name) return this.groupNames.get(name) ?? reader.fail(`no earlier group is named '${name}'`);
    let digits = reader.take(/^[1-9]/)?.[0];
    if (!digits) return undefined;
    while (/\d/.test(reader.peek()) && Number(digits + reader.peek()) <= this.groupCount) digits += reader.next();
    return Number(digits);
  }

  private parenthesized(): Node {
    const { flags } = this.reader;
    const node = this.reader.accept('?') ? this.special() : this.capturing();
    if (!this.reader.accept(')')) this.reader.fail('a ( is not closed');
    this.reader.flags = flags;
    return node;
  }

  private capturing(): Node {
    return { kind: 'group', group: ++this.groupCount, body: this.choice() };
  }

  /** What follows `(?`. */
  private special(): Node {
    const { reader } = this;
    if (reader.take(/^>/)) return { kind: 'atomic', body: this.choice() };
    const look = reader.take(/^(<?)([=!])/);
    if (look) {
      const body = this.choice();
      if (look[1] && descendants(body).some(defeatsLookbehind)) {
        reader.fail('a lookbehind has no known length');
      }
      return { kind: look[1] ? 'lookbehind' : 'lookahead', isNegated: look[2] === '!', body };
    }
    const name = reader.take(/^<([a-zA-Z][a-zA-Z0-9]*)>/)?.[1];
    if (name) {
      if (this.groupNames.has(name)) reader.fail(`two groups are named '${name}'`);
      this.groupNames.set(name, this.groupCount + 1);
      return this.capturing();
    }
    this.changeFlags(reader.take(/^([imsduxUc]*)(?:-([imsduxUc]*))?:/) ?? reader.fail('what follows (? is unknown'));
    return this.choice();
  }
}

export function parsePattern(source: string): Pattern {
  return new PatternParser(new PatternReader(source)).pattern();
}
