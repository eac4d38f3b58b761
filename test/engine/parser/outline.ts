import { expect } from 'chai';
import { SqlError } from '../../../engine/errors/sql-error';
import type { Expression } from '../../../engine/parser/syntax/expression';
import type { Query } from '../../../engine/parser/syntax/query';
import { Settings } from '../../../engine/settings/settings';
import { typeName } from '../../../engine/types/type-names';

export function settingsOf(assigned: Record<string, string> = {}): Settings {
  return new Settings(new Map(Object.entries({ 'spark.sql.session.timeZone': 'UTC', ...assigned })));
}

/** A tree on one line, without its positions and without what is absent, false or empty. */
export function outline(tree: unknown): string {
  if (Array.isArray(tree)) return `[${tree.map(outline).join(' ')}]`;
  if (typeof tree !== 'object' || tree === null) return String(tree);
  const node = tree as Expression | Query;
  if (node.kind === 'name' || node.kind === 'table') return node.name.join('.');
  if (node.kind === 'literal') return typeof node.value === 'string' ? `'${node.value}'` : String(node.value);
  if (node.kind === 'operator') return `(${node.name} ${node.args.map(outline).join(' ')})`;
  const parts = Object.entries(node).flatMap(([key, value]) => {
    if (key === 'kind' || key === 'position' || value === undefined || value === false) return [];
    if (Array.isArray(value) && value.length === 0) return [];
    if (value === true) return [key];
    return [`${key}=${key === 'type' && node.kind === 'cast' ? typeName(node.type) : outline(value)}`];
  });
  return `${node.kind ?? ''}{${parts.join(' ')}}`;
}

export function errorOf(action: () => unknown): SqlError {
  try {
    action();
  } catch (error) {
    if (error instanceof SqlError) return error;
    throw error;
  }
  return expect.fail('There was no error.');
}

type Parse = (text: string, settings: Settings) => unknown;
type Case = readonly [text: string, expected: string, settings?: Record<string, string>];

export function itParses(parse: Parse, cases: readonly Case[]): void {
  for (const [text, expected, assigned] of cases) {
    it(`reads ${text}`, () => expect(outline(parse(text, settingsOf(assigned)))).to.equal(expected));
  }
}

export function itRefuses(parse: Parse, cases: readonly Case[]): void {
  for (const [text, errorClass, assigned] of cases) {
    it(`refuses ${text}`, () =>
      expect(errorOf(() => parse(text, settingsOf(assigned))).errorClass).to.equal(errorClass));
  }
}
