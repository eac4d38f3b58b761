import { SqlError } from '../../../errors/sql-error';
import type { Pattern } from './tree';

/** Text to write, or the number of a group to copy. */
export type ReplacementPiece = string | number;

/** Reads Java's replacement syntax: `$1`, `${name}`, and a backslash that quotes the next character. */
export function parseReplacement(replacement: string, { groupCount, groupNames }: Pattern): ReplacementPiece[] {
  const fail = (problem: string): never => {
    throw new SqlError('INVALID_REGEXP_REPLACE', `The replacement '${replacement}' ${problem}.`);
  };
  const tokens = replacement.matchAll(/\\(.)|\$\{(\w+)\}|\$(\d+)|([^\\$]+)|./gs);
  return [...tokens].flatMap(([token, quoted, name, digits, plain]): ReplacementPiece[] => {
    if (quoted || plain) return [quoted || plain];
    if (name) return [groupNames.get(name) ?? fail(`names the group '${name}', which the pattern does not have`)];
    if (!digits) return fail(`has a ${token} that needs a backslash before it`);
    if (Number(digits[0]) > groupCount) fail(`refers to group ${digits[0]}, which the pattern does not have`);
    // Further digits belong to the number only while it is that of a group.
    let used = 1;
    while (used < digits.length && Number(digits.slice(0, used + 1)) <= groupCount) used++;
    return [Number(digits.slice(0, used)), digits.slice(used)];
  });
}
