import { CLEAR_LINE } from './terminal-text';

const QUIET_MS = 1000;
const REDRAW_MS = 200;
const BAR_CELLS = 20;

/** Shows on standard error how far a long statement is. Returns the function that takes the bar away. */
export function showProgress(progress: () => number | undefined): () => void {
  const startedAt = performance.now();
  let isShown = false;
  const timer = setInterval(() => {
    const elapsed = performance.now() - startedAt;
    if (elapsed < QUIET_MS) return;
    const line = `${barOf(progress())} ${Math.floor(elapsed / 1000)} s, Ctrl-C cancels`;
    process.stderr.write(CLEAR_LINE + line.slice(0, (process.stderr.columns || Infinity) - 1));
    isShown = true;
  }, REDRAW_MS);
  return () => {
    clearInterval(timer);
    if (isShown) process.stderr.write(CLEAR_LINE);
    isShown = false;
  };
}

function barOf(fraction: number | undefined): string {
  if (fraction === undefined) return 'Running for';
  return `[${'#'.repeat(fraction * BAR_CELLS).padEnd(BAR_CELLS)}] ${Math.floor(100 * fraction)}% after`;
}
