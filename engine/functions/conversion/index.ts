import type { FunctionDefinition } from '../framework/definition';

export const CONVERSION_FUNCTIONS: readonly FunctionDefinition[] = [];
