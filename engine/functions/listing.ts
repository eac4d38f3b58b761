// What users are told about the functions: by SHOW FUNCTIONS, by DESCRIBE FUNCTION and in the docs.
import { ANY, describeExpected } from '../coercion/expected-type';
import { display } from '../plan/display';
import { BIGINT } from '../types/data-type';
import { FAMILIES } from './families';
import type { Described, Example } from './framework/definition';
import { optional, toParameter, type Parameter } from './framework/parameters';

/** The analyzer resolves these itself. */
const TABLE_FUNCTIONS: readonly Described[] = [
  {
    name: 'range',
    summary: 'Gives a column `id` of the integers below an end, or from a start to just before an end, by a step.',
    signatures: [[BIGINT], [BIGINT, BIGINT, optional(BIGINT), optional(BIGINT)]].map((form) => form.map(toParameter)),
    examples: [['SELECT * FROM range(10, 30, 10)', '10; 20']],
  },
  {
    name: 'sql_keywords',
    summary: "Gives the keywords of Spark's grammar, and whether each is reserved in this session.",
    signatures: [[]],
    examples: [["SELECT * FROM sql_keywords() WHERE keyword = 'PIVOT'", 'PIVOT, false']],
  },
];

/** The parser makes this a call of `concat`. */
const CONCATENATION: Described = {
  name: '||',
  summary: 'Joins two strings, binaries or arrays, as `concat` does.',
  signatures: [[ANY, ANY].map(toParameter)],
  examples: [["'fire' || 'steel'", 'firesteel']],
};

export function namesOf({ name, aliases = [] }: Described): string[] {
  return [name, ...aliases];
}

/** The functions that users can call, under each family's heading. */
export function listedFamilies(): [heading: string, functions: Described[]][] {
  const families: Record<string, readonly Described[]> = {
    ...FAMILIES,
    String: [...FAMILIES.String, CONCATENATION],
    Table: TABLE_FUNCTIONS,
  };
  return Object.entries(families).map(([heading, all]) => [heading, all.filter(({ internal }) => !internal)]);
}

/** Every name and alias, in order. */
export function listedNames(): string[] {
  return listedFamilies()
    .flatMap(([, functions]) => functions.flatMap(namesOf))
    .sort();
}

function parameterText({ name, expected, defaultValue, isOptional, isRepeated, lambdaParameters }: Parameter): string {
  const kind = lambdaParameters ? 'a lambda' : describeExpected(expected);
  const named = name ? `${name} => ${kind}` : kind;
  if (isRepeated) return `[${named}, ...]`;
  const isText = defaultValue?.kind === 'literal' && typeof defaultValue.value === 'string';
  const shown = defaultValue && (isText ? `'${display(defaultValue)}'` : display(defaultValue));
  return isOptional ? `[${named}${shown ? ` = ${shown}` : ''}]` : named;
}

/** Each form of call, such as `lpad(STRING, INT, [STRING = ' '])` or `a number + a number`. */
export function signatureTexts(name: string, { signatures }: Described): string[] {
  const isSymbol = !/^\w/.test(name);
  const texts = signatures.map((parameters) => {
    const parts = parameters.map(parameterText);
    return isSymbol && parts.length === 2 ? parts.join(` ${name} `) : `${name}(${parts.join(', ')})`;
  });
  return [...new Set(texts)];
}

export function exampleQuery([sql]: Example): string {
  return /^SELECT\b/i.test(sql) ? sql : `SELECT ${sql}`;
}
