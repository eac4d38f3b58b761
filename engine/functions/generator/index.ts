import type { FunctionDefinition } from '../framework/definition';

export const GENERATOR_FUNCTIONS: readonly FunctionDefinition[] = [];
