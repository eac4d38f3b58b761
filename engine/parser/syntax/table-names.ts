import type { Name } from './expression';
import type { Query } from './query';

/** The distinct names in FROM clauses anywhere in a tree, but for those that a CTE somewhere in it may mean. */
export function tableNamesIn(tree: object): Name[] {
  const names = new Map<string, Name>();
  const commonTables = new Set<string>();
  const pending: unknown[] = [tree];
  while (pending.length > 0) {
    const item = pending.pop();
    if (typeof item !== 'object' || item === null) continue;
    const node = item as Query | { kind: 'literal' };
    if (node.kind === 'table') names.set(JSON.stringify(node.name), node.name);
    if (node.kind === 'with') node.definitions.forEach(({ name }) => commonTables.add(name.toLowerCase()));
    if (node.kind !== 'literal') for (const child of Object.values(item)) pending.push(child);
  }
  return [...names.values()].filter((name) => name.length > 1 || !commonTables.has(name[0].toLowerCase()));
}
