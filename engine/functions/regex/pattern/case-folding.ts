import { codeOf, includes, intersection, listed, membersOf, union, type CodePoints } from './code-points';

/** Java ignores only ASCII case unless the flag `u` is on too. */
export type CaseRule = 'exact' | 'ascii' | 'unicode';

const CASE_OFFSET = 32;
const [CAPITALS, SMALL_LETTERS] = [listed('A-Z'), listed('a-z')];

/** Two characters are the same under the rule if their folds are. */
export function fold(code: number, rule: CaseRule): number {
  if (rule !== 'unicode') return rule === 'ascii' && includes(CAPITALS, code) ? code + CASE_OFFSET : code;
  const character = String.fromCodePoint(code);
  const capital = character.toUpperCase();
  return codeOf(([...capital].length === 1 ? capital : character).toLowerCase());
}

let caseFamilies: number[][] | undefined;

function findCaseFamilies(): number[][] {
  const byFold = new Map<number, number[]>();
  for (const [first, last] of membersOf('\\p{Changes_When_Casemapped}')) {
    for (let code = first; code <= last; code++) {
      const key = fold(code, 'unicode');
      byFold.set(key, [...(byFold.get(key) ?? []), code]);
    }
  }
  return [...byFold.values()];
}

function shifted(set: CodePoints, offset: number): CodePoints {
  return set.map(([first, last]) => [first + offset, last + offset]);
}

export function inEveryCase(set: CodePoints, rule: CaseRule): CodePoints {
  if (rule === 'exact') return set;
  if (rule === 'ascii') {
    const lowered = shifted(intersection(set, CAPITALS), CASE_OFFSET);
    return union(set, lowered, shifted(intersection(set, SMALL_LETTERS), -CASE_OFFSET));
  }
  caseFamilies ??= findCaseFamilies();
  const related = caseFamilies.filter((family) => family.some((code) => includes(set, code)));
  return union(
    set,
    related.flat().map((code) => [code, code]),
  );
}
