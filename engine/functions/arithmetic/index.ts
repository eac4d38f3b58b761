import type { FunctionDefinition } from '../framework/definition';

export const ARITHMETIC_FUNCTIONS: readonly FunctionDefinition[] = [];
