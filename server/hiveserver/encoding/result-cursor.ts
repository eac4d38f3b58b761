import { limitExceeded } from '../../../engine/limits/limit';
import { REPLY_BYTES, REWIND_BYTES } from '../../../engine/limits/server';
import type { Batch, Result } from '../../../engine/runtime/result';
import type { FetchRequest, Page, RowReader } from '../../sessions/row-reader';
import type { RowSetFormat, Slice } from './row-set-format';

/** Pages through a result, and stays one page ahead of the client: the next is encoded while it reads the last. */
export class ResultCursor<Encoded extends { readonly rowCount: number }> implements RowReader {
  private unsent: Slice<Encoded>[] = [];
  private unsentRows = 0;
  private unsentBytes = 0;
  /** Dropped once it is too large to keep. */
  private sent: Slice<Encoded>[] | undefined = [];
  private sentRows = 0;
  private sentBytes = 0;
  private wantedRows = 1;
  /** The pieces of the latest batch that are still to be encoded. */
  private pieces?: Iterator<Encoded>;
  private upcoming?: Promise<Batch | undefined>;
  private isExhausted = false;
  private failure?: { readonly error: unknown };
  /** The last of the steps, which run one after another. */
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly result: Result,
    private readonly format: RowSetFormat<Encoded>,
  ) {
    this.readAhead();
  }

  fetch(request: FetchRequest): Promise<Page> {
    const page = this.queue.then(() => this.nextPage(request));
    this.queue = page.catch(() => undefined);
    this.readAhead();
    return page;
  }

  close(reason: Error): void {
    this.failure = { error: reason };
    this.unsent = [];
    this.sent = this.pieces = this.upcoming = undefined;
    this.result.close();
  }

  private get isSatisfied(): boolean {
    // One row more than a page shows whether another page follows.
    const hasPage = this.unsentRows > this.wantedRows || (this.unsentBytes > REPLY_BYTES && this.unsentRows > 1);
    return hasPage || this.isExhausted || this.failure !== undefined;
  }

  private readAhead(): void {
    this.queue = this.queue.then(async () => {
      if (this.isSatisfied) return;
      // The reply that is ready goes out first.
      await new Promise(setImmediate);
      await this.fill();
    });
  }

  private async nextPage({ from, maxRows }: FetchRequest): Promise<Page> {
    if (from === 'first' && !this.failure) this.rewind();
    this.wantedRows = maxRows;
    await this.fill();
    if (this.failure) throw this.failure.error;
    const startRowOffset = this.sentRows;
    return { rowSet: this.format.rowSet(startRowOffset, this.take(maxRows)), hasMoreRows: this.unsentRows > 0 };
  }

  private async fill(): Promise<void> {
    try {
      while (!this.isSatisfied) {
        const piece = this.pieces?.next();
        if (piece && !piece.done) {
          this.addUnsent({ batch: piece.value, start: 0, end: piece.value.rowCount });
          continue;
        }
        const batch = await (this.upcoming ?? this.result.next());
        if (this.failure) break;
        // DuckDB makes the next batch on its own thread while this one is encoded. A failure surfaces when awaited.
        this.upcoming = batch && this.result.next();
        this.upcoming?.catch(() => undefined);
        this.pieces = batch && this.format.encode(batch)[Symbol.iterator]();
        this.isExhausted = !batch;
      }
    } catch (error) {
      this.failure ??= { error };
    }
    if (this.isExhausted || this.failure) this.result.close();
  }

  private addUnsent(slice: Slice<Encoded>): void {
    this.unsent.push(slice);
    this.unsentRows += slice.end - slice.start;
    this.unsentBytes += this.format.byteLength(slice);
  }

  private take(maxRows: number): Slice<Encoded>[] {
    const page: Slice<Encoded>[] = [];
    const rest: Slice<Encoded>[] = [];
    let rows = 0;
    let bytes = 0;
    for (const slice of this.unsent) {
      const fitting = rest.length > 0 ? 0 : this.rowsWithin(slice, maxRows - rows, REPLY_BYTES - bytes);
      const cut = slice.start + Math.max(fitting, rows === 0 ? 1 : 0);
      if (cut < slice.end) rest.push({ ...slice, start: cut });
      if (cut === slice.start) continue;
      const taken = { ...slice, end: cut };
      page.push(taken);
      rows += cut - slice.start;
      bytes += this.format.byteLength(taken);
    }
    this.replaceUnsent(rest);
    this.sentRows += rows;
    this.sentBytes += bytes;
    if (this.sentBytes > REWIND_BYTES.maximum) this.sent = undefined;
    for (const slice of page) this.remember(slice);
    return page;
  }

  /** How many of a slice's first rows fit both bounds. */
  private rowsWithin({ batch, start, end }: Slice<Encoded>, maxRows: number, maxBytes: number): number {
    let fitting = 0;
    let tooMany = Math.min(end - start, maxRows) + 1;
    for (let count = tooMany - 1; count > fitting; count = (fitting + tooMany) >> 1) {
      if (this.format.byteLength({ batch, start, end: start + count }) <= maxBytes) fitting = count;
      else tooMany = count;
    }
    return fitting;
  }

  private remember(slice: Slice<Encoded>): void {
    if (!this.sent) return;
    const continued = this.sent.at(-1)?.batch === slice.batch ? this.sent.pop() : undefined;
    this.sent.push({ ...slice, start: (continued ?? slice).start });
  }

  private rewind(): void {
    if (!this.sent) throw limitExceeded(REWIND_BYTES);
    this.replaceUnsent([...this.sent, ...this.unsent]);
    this.sent = [];
    this.sentRows = this.sentBytes = 0;
  }

  private replaceUnsent(slices: readonly Slice<Encoded>[]): void {
    this.unsent = [];
    this.unsentRows = this.unsentBytes = 0;
    for (const slice of slices) this.addUnsent(slice);
  }
}
