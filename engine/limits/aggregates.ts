import type { Limit } from './limit';

/** `histogram_numeric` runs in JavaScript, and takes a step for each value and each bin. */
export const HISTOGRAM_VALUES: Limit = {
  name: 'HISTOGRAM_VALUES',
  counts: 'values in one group of histogram_numeric',
  maximum: 1_000_000,
};

/** Under OVER, each row has a histogram of its own. */
export const HISTOGRAM_FRAME_VALUES: Limit = {
  name: 'HISTOGRAM_FRAME_VALUES',
  counts: 'values in one window frame of histogram_numeric',
  maximum: 1_000,
};

export const HISTOGRAM_BINS: Limit = {
  name: 'HISTOGRAM_BINS',
  counts: 'bins in histogram_numeric',
  maximum: 1_000,
};
