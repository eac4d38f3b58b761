import type { JsonNode } from '../../records/json/parser';
import { printJson, printJsonAsBytes } from '../../records/json/print';

/** A key, a position, or `[*]`. */
export type Step = string | number | typeof EVERY;

export const EVERY = Symbol('every element');

/** Spark skips blanks before a name or a number, and before `['`. It parses `.*` and `['*']`, but they match nothing. */
const STEP = /\[(\*)\]|\[\s*(\d+)\]|\.(?!\*)\s*([^.[\s][^.[]*)|\s*\['(?!\*'\])\s*([^'?\s][^'?]*)'\]/y;

/** Undefined for a path that can match nothing. */
export function parsePath(path: string): Step[] | undefined {
  if (!path.startsWith('$')) return undefined;
  const steps: Step[] = [];
  const end = path.trimEnd().length;
  for (STEP.lastIndex = 1; STEP.lastIndex < end;) {
    const found = STEP.exec(path);
    if (!found) return undefined;
    const [, star, position, dotted, bracketed] = found;
    steps.push(star ? EVERY : position ? Number(position) : (dotted ?? bracketed));
  }
  return steps;
}

/** How a match is written: a string without quotes, as JSON, or with its arrays spread into their elements. */
type Style = 'bare' | 'quoted' | 'spread';

/** The texts of the matches so far. A `[*]` without a match can still leave an empty array among them. */
interface Output {
  readonly texts: string[];
  readonly print: (node: JsonNode) => string;
}

function writeMatch(node: JsonNode, style: Style, output: Output): boolean {
  if (style === 'spread' && node.kind === 'array') {
    return node.items.filter((item) => writeMatch(item, style, output)).length > 0;
  }
  output.texts.push(style === 'bare' && node.kind === 'string' ? node.text : output.print(node));
  return true;
}

/** `[*][*]` spreads arrays at any depth. The outermost single `[*]` drops the brackets around a lone match. */
function writeEvery(items: readonly JsonNode[], rest: readonly Step[], style: Style, output: Output): boolean {
  const isDouble = rest[0] === EVERY;
  const unwraps = !isDouble && style !== 'quoted';
  const inner: Output = { texts: [], print: unwraps ? printJson : output.print };
  const [steps, innerStyle]: [readonly Step[], Style] = isDouble
    ? [rest.slice(1), 'spread']
    : [rest, style === 'bare' ? 'quoted' : style];
  const count = items.filter((item) => follow(item, steps, innerStyle, inner)).length;
  const joined = inner.texts.join(',');
  if (!unwraps || count > 0) output.texts.push(unwraps && count === 1 ? joined : `[${joined}]`);
  return count > 0;
}

function follow(node: JsonNode, steps: readonly Step[], style: Style, output: Output): boolean {
  if (steps.length === 0) return writeMatch(node, style, output);
  const [step, ...rest] = steps;
  if (typeof step === 'string') {
    if (node.kind !== 'object') return false;
    // Of a repeated key, the first that leads to a match counts.
    const { keys, items } = node;
    return items.some((item, at) => keys[at] === step && item.kind !== 'null' && follow(item, rest, style, output));
  }
  if (node.kind !== 'array') return false;
  if (step === EVERY) return writeEvery(node.items, rest, style, output);
  return step < node.items.length && follow(node.items[step], rest, rest[0] === EVERY ? 'quoted' : style, output);
}

/** What `get_json_object` gives. */
export function textAtPath(root: JsonNode, steps: readonly Step[]): string | null {
  const output: Output = { texts: [], print: printJsonAsBytes };
  if (!follow(root, steps, 'bare', output)) return null;
  const text = output.texts.join(' ');
  return /\p{Surrogate}/u.test(text) ? null : text;
}
