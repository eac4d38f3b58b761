import { notImplemented } from '../../../errors/sql-error';
import { inEveryCase } from './case-folding';
import { codeOf, complement, intersection, union, type CodePoints } from './code-points';
import { propertyClass, shorthandClass } from './named-classes';
import type { PatternReader } from './reader';

const CONTROLS: Readonly<Record<string, string>> = { a: '\x07', e: '\x1b', f: '\f', n: '\n', r: '\r', t: '\t' };

/** One character, or a class of them. */
type Member = number | CodePoints;

function parseNumericEscape(reader: PatternReader): number | undefined {
  const octal = reader.take(/^0([0-3][0-7]{2}|[0-7]{1,2})/);
  if (octal) return parseInt(octal[1], 8);
  const pair = reader.take(/^u([dD][89abAB][\da-fA-F]{2})\\u([dD][c-fC-F][\da-fA-F]{2})/);
  if (pair) return codeOf(String.fromCharCode(parseInt(pair[1], 16), parseInt(pair[2], 16)));
  const hex = reader.take(/^(?:x[\da-fA-F]{2}|x\{[\da-fA-F]+\}|u[\da-fA-F]{4})/);
  const code = hex && parseInt(hex[0].replace(/[xu{}]/g, ''), 16);
  return code !== undefined && code > 0x10ffff ? reader.fail('a character code is too great') : code;
}

/** What follows a backslash, if it stands for characters. */
export function parseEscapedMember(reader: PatternReader): Member {
  const code = parseNumericEscape(reader);
  if (code !== undefined) return code;
  const control = reader.take(/^c(.)/su);
  if (control) return codeOf(control[1]) ^ 64;
  const property = reader.take(/^([pP])(?:\{([^}]*)\}|(.))/s);
  if (property) {
    const name = property.at(2) ?? property[3];
    const members = propertyClass(name, reader) ?? reader.fail(`there is no character class '${name}'`);
    return property[1] === 'P' ? complement(members) : members;
  }
  if (reader.take(/^N\{/)) throw notImplemented('naming a character with \\N in a regular expression');
  const [character] = reader.take(/^./su) ?? reader.fail('it ends with a backslash');
  if (!/[a-zA-Z0-9]/.test(character)) return codeOf(character);
  if (character in CONTROLS) return codeOf(CONTROLS[character]);
  return shorthandClass(character, reader) ?? reader.fail(`the escape \\${character} is unknown or incomplete`);
}

export function toSet(member: Member, reader: PatternReader): CodePoints {
  return typeof member === 'number' ? inEveryCase([[member, member]], reader.caseRule) : member;
}

function parseMember(reader: PatternReader): Member {
  const character = reader.next() || reader.fail('a [ is not closed');
  return character === '\\' ? parseEscapedMember(reader) : codeOf(character);
}

function parseRange(reader: PatternReader): CodePoints {
  const first = parseMember(reader);
  if (typeof first !== 'number' || reader.peek() !== '-' || !reader.take(/^-(?![[\]])/)) return toSet(first, reader);
  const last = parseMember(reader);
  if (typeof last !== 'number' || last < first) reader.fail('a range of characters is out of order');
  return inEveryCase([[first, last]], reader.caseRule);
}

/** What follows `[`. A `^` negates all of it, and a `]` that comes first is a member. */
export function parseClass(reader: PatternReader): CodePoints {
  const isNegated = reader.take(/^\^/) !== undefined;
  const operands: CodePoints[][] = [[]];
  do {
    if (reader.accept('&&')) operands.unshift([]);
    else operands[0].push(reader.accept('[') ? reader.nested(() => parseClass(reader)) : parseRange(reader));
  } while (!reader.accept(']'));
  const sets = operands.filter((members) => members.length > 0).map((members) => union(members.flat()));
  if (sets.length === 0) reader.fail('&& has nothing on either side');
  const members = sets.reduce(intersection);
  return isNegated ? complement(members) : members;
}
