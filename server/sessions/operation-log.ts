import { OPERATION_LOG_LINES } from '../../engine/limits/server';
import { firstRowOf, type FetchRequest } from './row-reader';

/** What a statement tells its client while it runs. */
export class OperationLog {
  private readonly lines: string[] = [];
  private lastPageStart = 0;
  private position = 0;

  get hasUnreadLines(): boolean {
    return this.position < this.lines.length;
  }

  add(line: string): void {
    if (this.lines.length < OPERATION_LOG_LINES) this.lines.push(line);
    else this.lines[OPERATION_LOG_LINES] = `The log stops here, after ${OPERATION_LOG_LINES} lines.`;
  }

  read(request: FetchRequest): { readonly offset: number; readonly lines: readonly string[] } {
    const offset = firstRowOf(request, this.lastPageStart, this.position);
    const lines = this.lines.slice(offset, offset + request.maxRows);
    this.lastPageStart = offset;
    this.position = offset + lines.length;
    return { offset, lines };
  }
}
