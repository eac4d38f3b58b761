import type { FunctionDefinition } from '../framework/definition';
import * as offsets from './offsets';
import * as ranking from './ranking';

export const WINDOW_FUNCTIONS: readonly FunctionDefinition[] = Object.values({ ...offsets, ...ranking });
