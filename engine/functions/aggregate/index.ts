import type { FunctionDefinition } from '../framework/definition';
import * as approxCountDistinct from './approx-count-distinct';
import * as approxPercentile from './approx-percentile';
import * as average from './average';
import * as bitmaps from './bitmaps';
import * as collect from './collect';
import * as count from './count';
import * as histogram from './histogram';
import * as listagg from './listagg';
import * as logical from './logical';
import * as minMax from './min-max';
import * as mode from './mode';
import * as moments from './moments';
import * as percentiles from './percentiles';
import * as picks from './picks';
import * as regression from './regression';
import * as sum from './sum';

export const AGGREGATE_FUNCTIONS: readonly FunctionDefinition[] = Object.values({
  ...approxCountDistinct,
  ...approxPercentile,
  ...average,
  ...bitmaps,
  ...collect,
  ...count,
  ...histogram,
  ...listagg,
  ...logical,
  ...minMax,
  ...mode,
  ...moments,
  ...percentiles,
  ...picks,
  ...regression,
  ...sum,
});
