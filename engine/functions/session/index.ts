import type { FunctionDefinition } from '../framework/definition';

export const SESSION_FUNCTIONS: readonly FunctionDefinition[] = [];
