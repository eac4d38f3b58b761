import { FAMILIES } from './families';
import type { FunctionDefinition } from './framework/definition';

const byName = new Map<string, FunctionDefinition>();
for (const definition of Object.values(FAMILIES).flat()) {
  for (const name of [definition.name, ...(definition.aliases ?? [])]) {
    if (byName.has(name)) throw new Error(`The function ${name} is defined twice.`);
    byName.set(name, definition);
  }
}

/** Any function, by its name or an alias in lower case. */
export function findFunction(name: string): FunctionDefinition | undefined {
  return byName.get(name);
}

/** The names that users can call, in order. */
export function functionNames(): string[] {
  return [...byName].flatMap(([name, definition]) => (definition.internal ? [] : name)).sort();
}
