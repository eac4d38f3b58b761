import type { FunctionDefinition } from '../framework/definition';
import * as explode from './explode';
import * as stack from './stack';

export const GENERATOR_FUNCTIONS: readonly FunctionDefinition[] = Object.values({ ...explode, ...stack });
