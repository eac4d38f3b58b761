import { isDeepStrictEqual } from 'node:util';
import { sameStructure } from '../types/predicates';
import { typeName } from '../types/type-names';
import type { Expression, Frame, SortKey } from './expression';
import { childrenOf, withoutNames } from './traverse';

const COMMUTATIVE = new Set(['+', '*', '=', '<=>', 'and', 'or', '&', '|', '^']);
const MIRRORED: Readonly<Record<string, string>> = { '<': '>', '>': '<', '<=': '>=', '>=': '<=' };

function directions(keys: readonly SortKey[]): string {
  return keys.map((key) => `${key.descending}${key.nullsFirst}`).join();
}

function frameKey({ unit, start, end }: Frame): string {
  return [unit, ...[start, end].map((bound) => `${bound.kind}${'offset' in bound ? bound.offset.value : ''}`)].join();
}

/** What sets a node apart from others of its kind, leaving its children aside. */
function ownKey(node: Expression): string | number {
  switch (node.kind) {
    case 'column':
      return node.id;
    case 'cast':
      return node.mode;
    case 'call':
    case 'grouping':
      return node.name;
    case 'aggregate':
      return [node.name, node.distinct, node.ignoreNulls, node.args.length, directions(node.withinGroup)].join();
    case 'window':
      return [ownKey(node.function), node.partitionBy.length, directions(node.orderBy), frameKey(node.frame)].join();
    case 'subquery':
      return `${node.form} ${node.whenUnknown}  ${node.source()}`;
    default:
      return '';
  }
}

/** Whether two expressions give the same value on every row, by Spark's test: equal but for names and operand order. */
export function sameExpression(first: Expression, second: Expression): boolean {
  return same(first, second, new Map());
}

function same(first: Expression, second: Expression, variables: Map<number, number>): boolean {
  const [left, right] = [withoutNames(first), withoutNames(second)];
  if (left === right) return true;
  if (left.kind !== right.kind || left.kind === 'lowered' || !sameStructure(left.type, right.type)) return false;
  if (left.kind === 'literal' && right.kind === 'literal') return isDeepStrictEqual(left.value, right.value);
  if (left.kind === 'variable' && right.kind === 'variable') return (variables.get(left.id) ?? left.id) === right.id;
  if (left.kind === 'lambda' && right.kind === 'lambda') {
    left.parameters.forEach((parameter, index) => variables.set(parameter.id, right.parameters[index]?.id));
  }
  const [leftChildren, rightChildren] = [childrenOf(left), childrenOf(right)];
  if (leftChildren.length !== rightChildren.length) return false;
  const matches = (children: readonly Expression[]): boolean =>
    leftChildren.every((child, index) => same(child, children[index], variables));
  if (left.kind === 'call' && right.kind === 'call') {
    if (!left.deterministic) return false;
    const mayFlip = COMMUTATIVE.has(left.name) ? left.name === right.name : MIRRORED[left.name] === right.name;
    if (mayFlip && leftChildren.length === 2 && matches(rightChildren.toReversed())) return true;
  }
  return ownKey(left) === ownKey(right) && matches(rightChildren);
}

const hashes = new WeakMap<Expression, number>();

function hashText(text: string): number {
  let hash = 0;
  for (let index = 0; index < Math.min(text.length, 64); index++)
    hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
  return hash;
}

/** Equal for expressions that are the same, so it adds up the children in any order. */
function hashOf(expression: Expression): number {
  const node = withoutNames(expression);
  if (node.kind === 'column') return Math.imul(node.id, 0x9e3779b1);
  if (node.kind === 'literal')
    return hashText(typeof node.value === 'object' ? typeName(node.type)[0] : String(node.value));
  let hash = hashes.get(node);
  if (hash === undefined) {
    hash = childrenOf(node).reduce((sum, child) => (sum + hashOf(child)) | 0, node.kind.length);
    hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
    hashes.set(node, hash);
  }
  return hash;
}

/** A map whose keys are compared by `sameExpression`. */
export class ExpressionMap<Value> {
  private readonly buckets = new Map<number, [Expression, Value][]>();

  get(key: Expression): Value | undefined {
    if (this.buckets.size === 0) return undefined;
    return this.buckets.get(hashOf(key))?.find(([candidate]) => sameExpression(candidate, key))?.[1];
  }

  add(key: Expression, value: Value): void {
    const hash = hashOf(key);
    this.buckets.set(hash, [...(this.buckets.get(hash) ?? []), [key, value]]);
  }
}
