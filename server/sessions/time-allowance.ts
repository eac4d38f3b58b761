import { LONGEST_TIMER_MS } from './idle-timer';

/**
 * How long a statement may keep its client waiting, in all. Spark has every row before the first fetch, so the time
 * that a client takes between fetches does not count.
 */
export class TimeAllowance {
  constructor(
    private remainingMs: number,
    private readonly onUsedUp: () => void,
  ) {}

  async spendOn<T>(wait: () => Promise<T>): Promise<T> {
    if (this.remainingMs === Infinity) return wait();
    // Waits that each end before a timer can fire add up too.
    if (this.remainingMs <= 0) this.onUsedUp();
    const startedAt = performance.now();
    const timer = setTimeout(this.onUsedUp, Math.min(Math.max(1, this.remainingMs), LONGEST_TIMER_MS));
    try {
      return await wait();
    } finally {
      clearTimeout(timer);
      this.remainingMs -= performance.now() - startedAt;
    }
  }
}
