import type { FunctionDefinition } from '../framework/definition';
import * as groupingSets from './grouping-sets';
import * as timeWindows from './time-windows';

export const GROUPING_FUNCTIONS: readonly FunctionDefinition[] = Object.values({ ...groupingSets, ...timeWindows });
