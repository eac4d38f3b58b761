import { SqlError, type Position } from '../errors/sql-error';

/** A bound on what one user can ask for. Every limit is declared in this folder. */
export interface Limit {
  /** The subclass of LIMIT_EXCEEDED that names it. */
  readonly name: string;
  /** What is counted, as a plural noun phrase: "levels of nesting in a statement". */
  readonly counts: string;
  readonly maximum: number;
}

export function limitExceeded(limit: Limit, position?: Position): SqlError {
  const detail = `At most ${limit.maximum.toLocaleString('en-US')} ${limit.counts} are allowed.`;
  return new SqlError(`LIMIT_EXCEEDED.${limit.name}`, detail, position);
}

export function checkLimit(limit: Limit, amount: number, position?: Position): void {
  if (amount > limit.maximum) throw limitExceeded(limit, position);
}
