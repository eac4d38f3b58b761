import { LRUCache } from 'lru-cache';
import { SqlError } from '../../../errors/sql-error';
import { checkLimit } from '../../../limits/limit';
import { GENERATED_TEXT } from '../../../limits/strings';
import { parsePattern } from '../pattern/parse';
import { parseReplacement } from '../pattern/replacement';
import type { Pattern } from '../pattern/tree';
import { Matcher } from './matcher';
import { compileProgram, type Program } from './program';

const compiled = new LRUCache<string, { pattern: Pattern; program: Program }>({
  max: 1000,
  maxSize: 1_000_000,
  sizeCalculation: (_, source) => source.length + 1,
});

function compile(source: string): { pattern: Pattern; program: Program } {
  let known = compiled.get(source);
  if (!known) {
    const pattern = parsePattern(source);
    compiled.set(source, (known = { pattern, program: compileProgram(pattern) }));
  }
  return known;
}

function matcherFor(input: string, source: string): Matcher {
  return new Matcher(compile(source).program, input);
}

/** Java writes half of a surrogate pair as a question mark. */
function wellFormed(text: string): string {
  return text.replace(/\p{Surrogate}/gu, '?');
}

/** Spark checks the group only once there is a match. */
function groupText(matcher: Matcher, source: string, group: number): string {
  const { groupCount } = compile(source).pattern;
  if (group >= 0 && group <= groupCount) return wellFormed(matcher.group(group) ?? '');
  const detail = `The regular expression '${source}' has groups 0 to ${groupCount}, so there is no group ${group}.`;
  throw new SqlError('INVALID_PARAMETER_VALUE.REGEX_GROUP_INDEX', detail);
}

export function hasMatch(input: string, source: string): boolean {
  return matcherFor(input, source).find();
}

/** In characters, from 1. */
export function matchPosition(input: string, source: string): number {
  const matcher = matcherFor(input, source);
  return matcher.find() ? [...input.slice(0, matcher.start)].length + 1 : 0;
}

export function extractFirst(input: string, source: string, group: number): string {
  const matcher = matcherFor(input, source);
  return matcher.find() ? groupText(matcher, source, group) : '';
}

export function extractAll(input: string, source: string, group: number): string[] {
  const matcher = matcherFor(input, source);
  const found: string[] = [];
  while (matcher.find()) found.push(groupText(matcher, source, group));
  return found;
}

export function replaceAll(input: string, source: string, replacement: string, position: number): string {
  let result = position === 1 ? '' : [...input].slice(0, position - 1).join('');
  const searched = input.slice(result.length);
  if (position > 1 && searched === '') return input;
  const matcher = matcherFor(searched, source);
  if (!matcher.find()) return input;
  const pieces = parseReplacement(replacement, compile(source).pattern);
  let copied = 0;
  do {
    result += searched.slice(copied, matcher.start);
    for (const piece of pieces) {
      result += typeof piece === 'string' ? piece : (matcher.group(piece) ?? '');
      checkLimit(GENERATED_TEXT, result.length);
    }
    copied = matcher.end;
  } while (matcher.find());
  return wellFormed(result + searched.slice(copied));
}

function splitCharacters(input: string, most: number): string[] {
  const characters = [...input];
  if (characters.length <= most) return input === '' ? [''] : characters;
  return [...characters.slice(0, most - 1), characters.slice(most - 1).join('')];
}

/** An empty match at the start makes no part. A limit that is not positive is none. */
export function splitAround(input: string, source: string, limit: number): string[] {
  const most = limit > 0 ? limit : Infinity;
  if (source === '') return splitCharacters(input, most);
  const matcher = matcherFor(input, source);
  const parts: string[] = [];
  let copied = 0;
  while (parts.length < most - 1 && matcher.find()) {
    if (matcher.end > 0) parts.push(input.slice(copied, matcher.start));
    copied = matcher.end;
  }
  return [...parts, input.slice(copied)].map(wellFormed);
}
