/** Ben-Haim and Tom-Tov's streaming histogram: each value is a bin, and the two closest merge to make room. */
import { CongruentialRandom, type RandomSequence } from '../math/random-sequences';

export type Bin = [centre: number, height: number];

/** Spark chooses among equal gaps by drawing from this seed. */
const TIE_SEED = 31183n;

function mergeClosest(bins: Bin[], random: RandomSequence): void {
  let [left, ties, least] = [0, 1, bins[1][0] - bins[0][0]];
  for (let index = 1; index < bins.length - 1; index++) {
    const gap = bins[index + 1][0] - bins[index][0];
    if (gap < least) [left, ties, least] = [index, 1, gap];
    else if (gap === least && random.nextDouble() <= 1 / ++ties) left = index;
  }
  const [[leftCentre, leftHeight], [rightCentre, rightHeight]] = [bins[left], bins[left + 1]];
  const height = leftHeight + rightHeight;
  bins.splice(left, 2, [leftCentre * (leftHeight / height) + (rightCentre / height) * rightHeight, height]);
}

function placeOf(bins: readonly Bin[], value: number): number {
  let [start, end] = [0, bins.length];
  while (start < end) {
    const middle = (start + end) >> 1;
    if (bins[middle][0] > value) end = middle;
    else if (bins[middle][0] < value) start = middle + 1;
    else return middle;
  }
  return start;
}

export function histogramBins(values: readonly number[], mostBins: number): Bin[] {
  const random = new CongruentialRandom(TIE_SEED);
  const bins: Bin[] = [];
  for (const value of values) {
    const place = placeOf(bins, value);
    if (bins.at(place)?.[0] === value) bins[place][1]++;
    else bins.splice(place, 0, [value, 1]);
    if (bins.length > mostBins) mergeClosest(bins, random);
  }
  return bins;
}
