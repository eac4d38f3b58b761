import type { FunctionDefinition } from '../framework/definition';
import * as average from './average';
import * as count from './count';
import * as minMax from './min-max';
import * as picks from './picks';
import * as logical from './logical';
import * as collect from './collect';
import * as moments from './moments';
import * as sum from './sum';

export const AGGREGATE_FUNCTIONS: readonly FunctionDefinition[] = Object.values({
  ...count,
  ...sum,
  ...average,
  ...minMax,
  ...picks,
  ...logical,
  ...collect,
  ...moments,
});
