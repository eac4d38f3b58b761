import type { FunctionDefinition } from '../framework/definition';
import * as groupingSets from './grouping-sets';

export const GROUPING_FUNCTIONS: readonly FunctionDefinition[] = Object.values({ ...groupingSets });
