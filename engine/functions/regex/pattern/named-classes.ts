import { notImplemented } from '../../../errors/sql-error';
import { complement, EVERYTHING, listed, membersOf, type CodePoints } from './code-points';
import type { PatternReader } from './reader';

const CASED = '\\p{Lowercase}\\p{Uppercase}\\p{Lt}';
const INVISIBLE = '\\p{White_Space}\\p{Cc}\\p{Cn}';
export const UNICODE_WORD = '\\p{Alphabetic}\\p{M}\\p{Nd}\\p{Pc}\\p{Join_Control}';

/** Each POSIX class in ASCII, and as it is under the flag `U`. */
const POSIX = new Map<string, readonly [ascii: string, unicode: string]>([
  ['Lower', ['a-z', '\\p{Lowercase}']],
  ['Upper', ['A-Z', '\\p{Uppercase}']],
  ['Alpha', ['a-zA-Z', '\\p{Alphabetic}']],
  ['Digit', ['0-9', '\\p{Nd}']],
  ['Alnum', ['a-zA-Z0-9', '\\p{Alphabetic}\\p{Nd}']],
  ['Punct', ['!-/:-@[-`{-~', '\\p{P}']],
  ['Graph', ['!-~', `^${INVISIBLE}`]],
  ['Print', [' -~', '^\\p{Cc}\\p{Cn}\\p{Zl}\\p{Zp}']],
  ['Blank', [' \t', '\\p{Zs}\\t']],
  ['Cntrl', ['\0-\x1f\x7f', '\\p{Cc}']],
  ['XDigit', ['0-9a-fA-F', '\\p{Nd}\\p{Hex_Digit}']],
  ['Space', [' \t-\r', '\\p{White_Space}']],
]);

const JAVA_CLASSES = new Map([
  ['ASCII', '\\0-\\x7f'],
  ['L1', '\\0-\\xff'],
  ['LD', '\\p{L}\\p{Nd}'],
  ['javaLowerCase', '\\p{Lowercase}'],
  ['javaUpperCase', '\\p{Uppercase}'],
  ['javaTitleCase', '\\p{Lt}'],
  ['javaAlphabetic', '\\p{Alphabetic}'],
  ['javaIdeographic', '\\p{Ideographic}'],
  ['javaDigit', '\\p{Nd}'],
  ['javaDefined', '\\p{Assigned}'],
  ['javaLetter', '\\p{L}'],
  ['javaLetterOrDigit', '\\p{L}\\p{Nd}'],
  ['javaSpaceChar', '\\p{Z}'],
  ['javaISOControl', '\\p{Cc}'],
  ['javaWhitespace', '\\t-\\r\\x1c- \\u1680\\u2000-\\u2006\\u2008-\\u200a\\u2028\\u2029\\u205f\\u3000'],
]);

/** What may follow `Is`, in upper case and without underscores. */
const BINARY_PROPERTIES = new Map([
  ...[...POSIX].map(([name, [, unicode]]) => [name.toUpperCase(), unicode] as const),
  ...['Alphabetic', 'Assigned', 'Ideographic', 'Join_Control', 'Letter', 'Lowercase', 'Uppercase', 'Punctuation']
    .concat('Control', 'White_Space', 'Noncharacter_Code_Point')
    .map((name) => [looseName(name), `\\p{${name}}`] as const),
  ['TITLECASE', '\\p{Lt}'],
  ['HEXDIGIT', '\\p{Nd}\\p{Hex_Digit}'],
  ['WORD', UNICODE_WORD],
]);

/** JavaScript does not know Unicode's blocks, so these are the ones in common use. */
const BLOCKS = new Map([
  ['BASICLATIN', '\0-\x7f'],
  ['LATIN1SUPPLEMENT', '\x80-\xff'],
  ['LATINEXTENDEDA', '\u0100-\u017f'],
  ['LATINEXTENDEDB', '\u0180-\u024f'],
  ['COMBININGDIACRITICALMARKS', '\u0300-\u036f'],
  ['GREEK', '\u0370-\u03ff'],
  ['CYRILLIC', '\u0400-\u04ff'],
  ['HEBREW', '\u0590-\u05ff'],
  ['ARABIC', '\u0600-\u06ff'],
  ['DEVANAGARI', '\u0900-\u097f'],
  ['THAI', '\u0e00-\u0e7f'],
  ['GENERALPUNCTUATION', '\u2000-\u206f'],
  ['HIRAGANA', '\u3040-\u309f'],
  ['KATAKANA', '\u30a0-\u30ff'],
  ['CJKUNIFIEDIDEOGRAPHS', '\u4e00-\u9fff'],
  ['HANGULSYLLABLES', '\uac00-\ud7af'],
  ['EMOTICONS', '\u{1f600}-\u{1f64f}'],
]);

function looseName(name: string): string {
  return name.toUpperCase().replace(/[ _-]/g, '');
}

function ifKnown(javaScriptClass: string | undefined, reader: PatternReader): CodePoints | undefined {
  if (javaScriptClass === undefined) return undefined;
  const isOneCase = /^\\p\{(Lowercase|Uppercase|Lt|Lu|Ll)\}$/.test(javaScriptClass);
  try {
    return membersOf(isOneCase && reader.has('i') ? CASED : javaScriptClass);
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

function category(name: string, reader: PatternReader): CodePoints | undefined {
  if (name === 'all') return EVERYTHING;
  const posix = POSIX.get(name);
  if (posix && reader.has('U')) return ifKnown(posix[1], reader);
  if (posix) return listed(reader.has('i') && /^(Lower|Upper)$/.test(name) ? 'a-zA-Z' : posix[0]);
  return ifKnown(/^([A-Z][a-z]?|LC)$/.test(name) ? `\\p{${name}}` : JAVA_CLASSES.get(name), reader);
}

function script(name: string, reader: PatternReader): CodePoints | undefined {
  const capitalized = name.toLowerCase().replace(/(?<=^|_)./g, (initial) => initial.toUpperCase());
  return /^\w+$/.test(name) ? ifKnown(`\\p{Script=${capitalized}}`, reader) : undefined;
}

function block(name: string): CodePoints {
  const characters = BLOCKS.get(looseName(name));
  if (characters === undefined) throw notImplemented(`the Unicode block '${name}' in a regular expression`);
  return listed(characters);
}

/** The class `\p{name}`, or undefined if Java has none of that name. */
export function propertyClass(name: string, reader: PatternReader): CodePoints | undefined {
  const [, key = '', value] = /^(In|Is|\w+=)?(.*)$/s.exec(name) ?? [];
  if (/^(In|blk=|block=)$/i.test(key)) return block(value);
  if (/^(sc|script)=$/i.test(key)) return script(value, reader);
  if (/^(gc=|general_category=|)$/i.test(key)) return category(value, reader);
  if (key !== 'Is') return undefined;
  return ifKnown(BINARY_PROPERTIES.get(looseName(value)), reader) ?? category(value, reader) ?? script(value, reader);
}

export const VERTICAL_SPACE = listed('\n-\r\x85\u2028\u2029');

const SHORTHANDS = new Map<string, readonly [usual: CodePoints, unicode?: string]>([
  ['d', [listed('0-9'), '\\p{Nd}']],
  ['s', [listed(' \t-\r'), '\\p{White_Space}']],
  ['w', [listed('a-zA-Z0-9_'), UNICODE_WORD]],
  ['h', [listed(' \t\xa0\u1680\u180e\u2000-\u200a\u202f\u205f\u3000')]],
  ['v', [VERTICAL_SPACE]],
]);

/** The class of `\d`, `\W` and the like, or undefined for another letter. */
export function shorthandClass(letter: string, reader: PatternReader): CodePoints | undefined {
  const [usual, unicode] = SHORTHANDS.get(letter.toLowerCase()) ?? [];
  const members = unicode && reader.has('U') ? membersOf(unicode) : usual;
  return members && letter < 'a' ? complement(members) : members;
}
