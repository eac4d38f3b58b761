import type { Result } from '../../../engine/runtime/result';

/** The result's first rows. */
export function limitedTo(rowLimit: number, result: Result): Result {
  let remaining = rowLimit;
  return {
    columns: result.columns,
    affectedRows: result.affectedRows,
    close: () => result.close(),
    async next() {
      const batch = remaining > 0 ? await result.next() : undefined;
      if (!batch) return undefined;
      const rowCount = Math.min(remaining, batch.rowCount);
      remaining -= rowCount;
      if (batch.kind === 'rows') return { kind: 'rows', rowCount, rows: batch.rows.slice(0, rowCount) };
      batch.chunk.rowCount = rowCount;
      return { ...batch, rowCount };
    },
  };
}
