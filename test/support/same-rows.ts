/** A row's values as text, in which NULL is distinct from every string. */
export type TextRow = readonly string[];

const DOUBLE_TOLERANCE = 1e-9;
/** The smallest doubles have fewer than nine digits. */
const SUBNORMAL_TOLERANCE = 1e-322;

function isClose(left: string, right: string): boolean {
  const [a, b] = [Number(left), Number(right)];
  // Zeros that differ in their text differ in sign.
  if (!Number.isFinite(a) || !Number.isFinite(b) || a === 0) return false;
  return (
    Math.abs(a - b) <=
    Math.max(DOUBLE_TOLERANCE * Math.max(Math.abs(a), Math.abs(b)), b === 0 ? 0 : SUBNORMAL_TOLERANCE)
  );
}

export interface RowComparison {
  readonly ordered: boolean;
  /** Whether a column's numbers need only agree to one part in 10^9. */
  isApproximate(column: number): boolean;
}

export function sameRows(left: readonly TextRow[], right: readonly TextRow[], comparison: RowComparison): boolean {
  const sameRow = (a: TextRow, b: TextRow) =>
    a.length === b.length &&
    a.every((text, i) => text === b[i] || (comparison.isApproximate(i) && isClose(text, b[i])));
  if (left.length !== right.length) return false;
  if (comparison.ordered) return left.every((row, index) => sameRow(row, right[index]));
  // Sorting puts most partners side by side, but rows that are only close may sort apart.
  const unmatched = [...right].sort();
  return [...left].sort().every((row) => {
    const partner = unmatched.findIndex((other) => sameRow(row, other));
    if (partner >= 0) unmatched.splice(partner, 1);
    return partner >= 0;
  });
}
