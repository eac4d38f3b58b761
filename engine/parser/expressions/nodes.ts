import type { Position } from '../../errors/sql-error';
import { STRING } from '../../types/data-type';
import type { Expression, Literal, Operator } from '../syntax/expression';

export function operator(name: string, args: readonly Expression[], position: Position): Operator {
  return { kind: 'operator', name, args, position };
}

export function negatedIf(isNegated: boolean, condition: Expression, position: Position): Expression {
  return isNegated ? operator('not', [condition], position) : condition;
}

/** AND or OR over one or more conditions. */
export function connective(name: 'and' | 'or', conditions: readonly Expression[], position: Position): Expression {
  return conditions.length === 1 ? conditions[0] : operator(name, conditions, position);
}

export function stringLiteral(value: string, position: Position): Literal {
  return { kind: 'literal', value, type: STRING, position };
}
