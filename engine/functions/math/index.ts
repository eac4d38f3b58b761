import type { FunctionDefinition } from '../framework/definition';

export const MATH_FUNCTIONS: readonly FunctionDefinition[] = [];
