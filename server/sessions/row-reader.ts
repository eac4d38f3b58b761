import type { Parts } from '../transport/service';

export interface FetchRequest {
  readonly from: 'next' | 'first';
  /** At least 1. */
  readonly maxRows: number;
}

export interface Page {
  /** In the form that the client negotiated. It has no rows only after the last. */
  readonly rowSet: Parts;
  readonly hasMoreRows: boolean;
}

/** Hands out a result page by page. */
export interface RowReader {
  fetch(request: FetchRequest): Promise<Page>;
  /** Frees the result. A fetch that is under way, and every later one, rejects with `reason`. */
  close(reason: Error): void;
}
