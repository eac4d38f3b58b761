const ANY_TEXT = Symbol('any text');
const ANY_CHARACTER = Symbol('any character');
type Token = string | typeof ANY_TEXT | typeof ANY_CHARACTER;

/**
 * Matches names against a JDBC pattern: `%`, `_`, and `\` to escape. Spark turns the pattern into a regular expression,
 * so clients also send `.*`, `*`, `.` and `|`. No pattern matches every name.
 */
export function nameMatcher(pattern: string | null | undefined, matchCase: boolean = false): (name: string) => boolean {
  if (pattern === null || pattern === undefined) return () => true;
  const fold = (text: string): string => (matchCase ? text : text.toLowerCase());
  const alternatives: Token[][] = [[]];
  for (const [text] of fold(pattern).matchAll(/\\.|(?:\.\*|[%*])+|./gsu)) {
    if (text === '|') alternatives.push([]);
    else alternatives[alternatives.length - 1].push(tokenOf(text));
  }
  return (name) => {
    const characters = [...fold(name)];
    return alternatives.some((tokens) => matches(tokens, characters));
  };
}

function tokenOf(text: string): Token {
  if (text.startsWith('\\')) return text.slice(1) || text;
  if (text === '_' || text === '.') return ANY_CHARACTER;
  return /[%*]/.test(text) ? ANY_TEXT : text;
}

/** Goes back only to the latest wildcard, where a regular expression could take exponential time. */
function matches(tokens: readonly Token[], characters: readonly string[]): boolean {
  let token = 0;
  let character = 0;
  let retry: { token: number; character: number } | undefined;
  while (character < characters.length) {
    if (tokens[token] === ANY_TEXT) {
      retry = { token: ++token, character };
    } else if (tokens[token] === ANY_CHARACTER || tokens[token] === characters[character]) {
      token++;
      character++;
    } else if (retry) {
      token = retry.token;
      character = ++retry.character;
    } else {
      return false;
    }
  }
  return token + Number(tokens[token] === ANY_TEXT) === tokens.length;
}
