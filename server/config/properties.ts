import { checkDecoded, readConfigFile } from './config-file';
import { lineOrigin, mistakeAt, type Entry } from './entry';

const LEADING_SPACE = /^[ \t\f]+/;
const SEPARATOR = /^[ \t\f]*[=:]?[ \t\f]*/;
const ESCAPES: Readonly<Record<string, string>> = { t: '\t', n: '\n', r: '\r', f: '\f' };

/** Reads a file in the syntax of java.util.Properties. */
export function readProperties(path: string): Entry[] {
  const lines = readConfigFile(path).split('\n');
  const entries: Entry[] = [];
  for (let index = 0; index < lines.length; index++) {
    const origin = lineOrigin(path, index + 1);
    let line = lines[index].replace(LEADING_SPACE, '');
    if (line === '' || line[0] === '#' || line[0] === '!') continue;
    let whole = '';
    while (isContinued(line)) {
      whole += line.slice(0, -1);
      line = (lines[++index] ?? '').replace(LEADING_SPACE, '');
    }
    entries.push(checkDecoded(entryOf(whole + line, origin)));
  }
  return entries;
}

/** Whether it ends in an odd number of backslashes. */
function isContinued(line: string): boolean {
  let count = 0;
  while (line[line.length - 1 - count] === '\\') count++;
  return count % 2 === 1;
}

function entryOf(line: string, origin: string): Entry {
  let end = 0;
  while (end < line.length && !'=: \t\f'.includes(line[end])) end += line[end] === '\\' ? 2 : 1;
  const key = unescaped(line.slice(0, end), origin);
  // Java would take a pasted no-break space as part of the key, and the setting would be lost.
  if (/[^\S ]|\u200b/.test(key)) throw mistakeAt(origin, 'The key holds an unusual space. Type a plain one.');
  return { key, value: trimmed(unescaped(line.slice(end).replace(SEPARATOR, ''), origin)), origin };
}

function unescaped(text: string, origin: string): string {
  return text.replace(/\\(u[\da-fA-F]{4}|.)/gs, (_, escape: string) => {
    if (escape === 'u') throw mistakeAt(origin, '\\u needs four hexadecimal digits. Write a backslash as \\\\.');
    return escape.length > 1 ? String.fromCharCode(parseInt(escape.slice(1), 16)) : (ESCAPES[escape] ?? escape);
  });
}

/** Spark trims a value, but keeps its line breaks, which can be delimiters. */
function trimmed(value: string): string {
  const isBlank = (character: string): boolean => character <= ' ' && character !== '\n' && character !== '\r';
  let [start, end] = [0, value.length];
  while (start < end && isBlank(value[start])) start++;
  while (end > start && isBlank(value[end - 1])) end--;
  return value.slice(start, end);
}
