import type { Cells } from './cells';

/** Turns one result into text, a batch at a time. */
export interface Layout {
  rows(batch: readonly Cells[]): string;
  end(): string;
}
