import { printable, widthOf } from '../terminal-text';
import type { Draft } from './draft';

interface Rows {
  readonly rows: string[];
  readonly cursorRow: number;
  readonly cursorColumn: number;
}

/** Draws a draft after its prompt, each time over the last drawing. */
export class DraftView {
  private rowsAboveCursor = 0;

  constructor(
    private readonly screen: NodeJS.WriteStream,
    private readonly prompt: string,
  ) {}

  /** A draft that is taller than the screen shows the part around its cursor. */
  draw(draft: Draft): void {
    const { rows, cursorRow, cursorColumn } = this.rowsOf(draft);
    const height = this.screen.rows || 24;
    const first = Math.max(0, cursorRow - height + 1);
    const shown = rows.slice(first, first + height);
    const toCursor = `${up(first + shown.length - 1 - cursorRow)}\x1b[${cursorColumn + 1}G`;
    this.replaceDrawing(shown.join('\r\n') + toCursor);
    this.rowsAboveCursor = cursorRow - first;
  }

  /** Leaves the whole draft on the screen, and goes to the line below it. */
  leave(draft: Draft): void {
    this.replaceDrawing(`${this.rowsOf(draft).rows.join('\r\n')}\r\n`);
    this.rowsAboveCursor = 0;
  }

  private replaceDrawing(text: string): void {
    this.screen.write(`${up(this.rowsAboveCursor)}\r\x1b[J${text}`);
  }

  private rowsOf({ text, cursor }: Draft): Rows {
    // Terminals differ in where the cursor is after the last column, so that one stays empty.
    const width = (this.screen.columns || 80) - 1;
    const rows = [''];
    let column = 0;
    const put = (shown: string): void => {
      for (const character of shown) {
        const cells = widthOf(character);
        if (character === '\n' || column + cells > width) [rows[rows.length], column] = ['', 0];
        if (character === '\n') continue;
        rows[rows.length - 1] += character;
        column += cells;
      }
    };
    const continuation = `\n${'> '.padStart(widthOf(this.prompt))}`;
    const shown = (part: string): string => printable(part.replaceAll('\t', '  ')).replaceAll('\n', continuation);
    put(this.prompt + shown(text.slice(0, cursor)));
    const [cursorRow, cursorColumn] = [rows.length - 1, column];
    put(shown(text.slice(cursor)));
    return { rows, cursorRow, cursorColumn };
  }
}

function up(rows: number): string {
  return rows > 0 ? `\x1b[${rows}A` : '';
}
