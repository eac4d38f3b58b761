import type { FunctionDefinition } from '../framework/definition';
import * as extracting from './extracting';
import * as structured from './structured';

export const JSON_FUNCTIONS: readonly FunctionDefinition[] = Object.values({ ...extracting, ...structured });
