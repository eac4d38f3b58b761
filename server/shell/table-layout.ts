import type { Field } from '../../engine/types/data-type';
import { isNumeric } from '../../engine/types/predicates';
import type { Cells } from './cells';
import type { Layout } from './layout';
import { printable, widthOf } from './terminal-text';

/** A longer value is shown whole, but does not widen the other rows. */
const WIDEST_COLUMN = 120;

/** A table for people. It keeps no rows: when a later batch needs wider columns, the heading is drawn again. */
export class TableLayout implements Layout {
  private readonly widths: number[];
  private hasHeading = false;

  constructor(private readonly columns: readonly Field[]) {
    this.widths = columns.map(() => 0);
  }

  rows(batch: readonly Cells[]): string {
    const heading = linesOf(this.columns.map(({ name }) => name));
    const lines = batch.flatMap(linesOf);
    const before = this.widths.join();
    for (const line of [...heading, ...lines]) {
      line.forEach((cell, i) => (this.widths[i] = Math.max(this.widths[i], Math.min(widthOf(cell), WIDEST_COLUMN))));
    }
    const needsHeading = !this.hasHeading || before !== this.widths.join();
    this.hasHeading = true;
    return (needsHeading ? this.rule() + this.drawn(heading) + this.rule() : '') + this.drawn(lines);
  }

  end(): string {
    if (this.columns.length === 0) return '';
    return this.hasHeading ? this.rule() : this.rows([]);
  }

  private rule(): string {
    return `+${this.widths.map((width) => '-'.repeat(width + 2)).join('+')}+\n`;
  }

  private drawn(lines: readonly string[][]): string {
    const aligned = (cell: string, index: number): string => {
      const padding = ' '.repeat(Math.max(0, this.widths[index] - widthOf(cell)));
      return isNumeric(this.columns[index].type) ? padding + cell : cell + padding;
    };
    return lines.map((line) => `| ${line.map(aligned).join(' | ')} |\n`).join('');
  }
}

/** A row is as many lines as its tallest value. */
function linesOf(row: Cells): string[][] {
  const cells = row.map((cell) => printable(cell ?? 'NULL').split('\n'));
  const height = cells.reduce((tallest, lines) => Math.max(tallest, lines.length), 1);
  return Array.from({ length: height }, (_, line) => cells.map((lines) => lines[line] ?? ''));
}
