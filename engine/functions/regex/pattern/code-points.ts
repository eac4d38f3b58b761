/** A set of characters, as inclusive ranges that are in order and do not touch. */
export type CodePoints = readonly (readonly [first: number, last: number])[];

const LAST_CODE_POINT = 0x10ffff;

export const EVERYTHING: CodePoints = [[0, LAST_CODE_POINT]];

export function codeOf(character: string): number {
  return character.codePointAt(0) ?? 0;
}

export function union(...sets: CodePoints[]): CodePoints {
  const merged: [number, number][] = [];
  for (const [first, last] of sets.flat().sort(([left], [right]) => left - right)) {
    const previous = merged.at(-1);
    if (previous && first <= previous[1] + 1) previous[1] = Math.max(previous[1], last);
    else merged.push([first, last]);
  }
  return merged;
}

export function complement(set: CodePoints): CodePoints {
  const starts = [0, ...set.map(([, last]) => last + 1)];
  const gaps = starts.map((start, index) => [start, (set.at(index)?.[0] ?? LAST_CODE_POINT + 1) - 1] as const);
  return gaps.filter(([first, last]) => first <= last);
}

export function intersection(left: CodePoints, right: CodePoints): CodePoints {
  return complement(union(complement(left), complement(right)));
}

export function includes(set: CodePoints, code: number): boolean {
  let low = 0;
  let high = set.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (code < set[middle][0]) high = middle;
    else if (code > set[middle][1]) low = middle + 1;
    else return true;
  }
  return false;
}

/** The characters of a list such as `a-z_`. */
export function listed(characters: string): CodePoints {
  const ranges = [...characters.matchAll(/(.)(?:-(.))?/gsu)];
  return union(ranges.map(([, first, last = first]) => [codeOf(first), codeOf(last)]));
}

/** The stretches of Unicode in which characters are assigned, without the surrogates. */
const ASSIGNED: CodePoints = [
  [0, 0xd7ff],
  [0xe000, 0x33fff],
  [0xe0000, 0xe01ef],
];

let assignedTexts: string[] | undefined;
const properties = new Map<string, CodePoints>();

function spell([first, last]: CodePoints[number]): string {
  return Array.from({ length: last - first + 1 }, (_, index) => String.fromCodePoint(first + index)).join('');
}

/** The members of a JavaScript character class, such as `\p{L}\p{Nd}`. */
export function membersOf(javaScriptClass: string): CodePoints {
  const known = properties.get(javaScriptClass);
  if (known) return known;
  const runs = new RegExp(`[${javaScriptClass}]+`, 'gu');
  assignedTexts ??= ASSIGNED.map(spell);
  const found = assignedTexts.flatMap((all) => all.match(runs) ?? []);
  const members = union(found.map((run) => [codeOf(run), codeOf([...run.slice(-2)].at(-1) ?? run)]));
  properties.set(javaScriptClass, members);
  return members;
}
