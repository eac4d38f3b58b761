import { literalOf, type Frame } from '../../plan/expression';
import { INT } from '../../types/data-type';

/** From the partition's start to the current row. */
export function runningFrame(unit: Frame['unit']): () => Frame {
  return () => ({ unit, start: { kind: 'unbounded-preceding' }, end: { kind: 'current-row' } });
}

/** The one row at a distance. Spark writes a row before as a negative number FOLLOWING. */
export function offsetFrame(distance: number): Frame {
  const bound = { kind: 'following', offset: literalOf(distance | 0, INT) } as const;
  return { unit: 'rows', start: bound, end: bound };
}
